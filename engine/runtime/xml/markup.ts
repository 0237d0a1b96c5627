import { SqrError } from '../../base/messages/diagnostic';
import { xmlMessages } from '../../base/messages/xml';

export type XmlAttributes = ReadonlyMap<string, string>;

/** Never changed once made, so a child that was added stays as it was then. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: XmlAttributes;
  readonly content: string | readonly XmlElement[];
}

const NAME_START =
  'A-Za-z_\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u3001-\\ud7ff\\uf900-\\ufdcf';
const NAME_PART = `[${NAME_START}][\\u0300-\\u036f${NAME_START}\\d.\\xb7-]*`;
const NAME = new RegExp(`^${NAME_PART}(:${NAME_PART})?$`);
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const DECLARATION = 'xmlns:';
const INDENT = '  ';

export function checkedName(name: string): string {
  if (!NAME.test(name)) throw new SqrError(xmlMessages.badName(name));
  return name;
}

export function checkedText(text: string): string {
  const misfit = NOT_XML.exec(text);
  if (misfit) throw new SqrError(xmlMessages.badCharacter(misfit[0].charCodeAt(0)));
  return text;
}

/** `'default:a,n1:b'` as `xmlns` attributes. `'default'` alone declares nothing. */
export function namespaceAttributes(list: string): XmlAttributes {
  const entries = list.split(',').map((entry) => entry.trim());
  return new Map(
    entries
      .filter((entry) => entry !== '' && entry.toLowerCase() !== 'default')
      .map((entry) => {
        const [, prefix, space] = /^([^:]+):(.+)$/.exec(entry) ?? [];
        if (!prefix || !space) throw new SqrError(xmlMessages.badNamespace(entry));
        return [prefix.toLowerCase() === 'default' ? 'xmlns' : checkedName(DECLARATION + prefix), checkedText(space)];
      }),
  );
}

function escape(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}

/** The attributes of an element and of those around it, innermost first. */
type Surroundings = readonly XmlAttributes[];

function checkPrefix(name: string, surroundings: Surroundings): void {
  const prefix = name.slice(0, Math.max(0, name.indexOf(':')));
  if (prefix === '' || prefix === 'xml' || prefix === 'xmlns') return;
  if (!surroundings.some((attributes) => attributes.has(DECLARATION + prefix))) {
    throw new SqrError(xmlMessages.undeclaredPrefix(name));
  }
}

/** What stands between the brackets of a start tag. */
export function tagText(name: string, attributes: XmlAttributes, outer: Surroundings): string {
  const surroundings = [attributes, ...outer];
  checkPrefix(name, surroundings);
  let text = name;
  for (const [key, value] of attributes) {
    checkPrefix(key, surroundings);
    text += ` ${key}="${value.replace(/[&<>"\t\n\r]/g, escape)}"`;
  }
  return text;
}

export function elementLines({ name, attributes, content }: XmlElement, outer: Surroundings): string {
  const indent = INDENT.repeat(outer.length);
  const start = `${indent}<${tagText(name, attributes, outer)}`;
  if (content.length === 0) return `${start}/>\n`;
  if (typeof content === 'string') return `${start}>${content.replace(/[&<>\r]/g, escape)}</${name}>\n`;
  const surroundings = [attributes, ...outer];
  return `${start}>\n${content.map((child) => elementLines(child, surroundings)).join('')}${indent}</${name}>\n`;
}

/** Text that would end the section is split over two. */
export function cdataLine(text: string): string {
  return `${INDENT}<![CDATA[${checkedText(text).replaceAll(']]>', ']]]]><![CDATA[>')}]]>\n`;
}

/** A comment cannot hold two hyphens in a row, nor end in one. */
export function commentLine(text: string): string {
  return `${INDENT}<!--${checkedText(text).replace(/-(?=-|$)/g, '- ')}-->\n`;
}
