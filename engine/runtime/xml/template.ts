import { SqrError } from '../../base/messages/diagnostic';
import { xmlMessages } from '../../base/messages/xml';
import { checkedName, checkedText, type XmlAttributes, type XmlElement } from './markup';

/** `forced` is an element that is written even without data. */
export type MemberKind = 'element' | 'forced' | 'child';

const NO_ATTRIBUTES: XmlAttributes = new Map();

/** The shape of a record, and the one record that is being filled in. */
export class XmlTemplate {
  private readonly members = new Map<string, MemberKind>();
  private readonly attributes = new Map<string, string>();
  /** By member. An element has one entry, a child any number. */
  private readonly filled = new Map<string, XmlElement[]>();

  constructor(
    readonly name: string,
    private readonly namespaces: XmlAttributes,
  ) {
    checkedName(name);
  }

  addMember(name: string, kind: MemberKind): void {
    if (this.members.has(name)) throw new SqrError(xmlMessages.duplicateMember(this.name, name));
    this.members.set(checkedName(name), kind);
  }

  inherit(other: XmlTemplate): void {
    for (const [name, kind] of other.members) if (!this.members.has(name)) this.members.set(name, kind);
  }

  setData(name: string, text: string): void {
    if (!this.hasElement(name)) throw new SqrError(xmlMessages.unknownElement(this.name, name));
    const attributes = this.filled.get(name)?.[0]?.attributes ?? NO_ATTRIBUTES;
    this.filled.set(name, [{ name, attributes, content: checkedText(text) }]);
  }

  /** `target` is an element, or the record itself when it is empty or the template's own name. */
  setAttribute(target: string, key: string, value: string): void {
    checkedName(key);
    checkedText(value);
    if (!this.hasElement(target)) {
      if (target !== '' && target !== this.name) throw new SqrError(xmlMessages.unknownElement(this.name, target));
      this.attributes.set(key, value);
      return;
    }
    const [element] = this.elementsOf(target);
    if (!element) throw new SqrError(xmlMessages.attributeWithoutData(target));
    this.filled.set(target, [{ ...element, attributes: new Map(element.attributes).set(key, value) }]);
  }

  addChild(child: XmlTemplate): void {
    if (this.members.get(child.name) !== 'child') throw new SqrError(xmlMessages.unknownChild(this.name, child.name));
    const children = this.filled.get(child.name) ?? [];
    children.push(child.record());
    this.filled.set(child.name, children);
  }

  /** The record as it is now, with its members in the order of the template. */
  record(namespaces: XmlAttributes = NO_ATTRIBUTES): XmlElement {
    return {
      name: this.name,
      attributes: new Map([...this.namespaces, ...namespaces, ...this.attributes]),
      content: [...this.members.keys()].flatMap((name) => this.elementsOf(name)),
    };
  }

  clear(): void {
    this.attributes.clear();
    this.filled.clear();
  }

  private hasElement(name: string): boolean {
    return this.members.has(name) && this.members.get(name) !== 'child';
  }

  private elementsOf(name: string): readonly XmlElement[] {
    const empty = this.members.get(name) === 'forced' ? [{ name, attributes: NO_ATTRIBUTES, content: '' }] : [];
    return this.filled.get(name) ?? empty;
  }
}
