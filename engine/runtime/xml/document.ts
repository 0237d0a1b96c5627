import { AtomicFile } from '../../base/files/atomic-file';
import { SqrError } from '../../base/messages/diagnostic';
import { xmlMessages } from '../../base/messages/xml';
import { checkedName, elementLines, tagText, type XmlAttributes, type XmlElement } from './markup';

/** The XML file. It is opened at the first write, and appears under its name at `finish`. */
export class XmlDocument {
  private root = 'root';
  private namespaces: XmlAttributes = new Map();
  private file: AtomicFile | undefined;

  constructor(private readonly path: string) {}

  setRoot(name: string, namespaces: XmlAttributes): void {
    if (this.file) throw new SqrError(xmlMessages.rootTooLate());
    tagText(checkedName(name), namespaces, []);
    this.root = name;
    this.namespaces = namespaces;
  }

  writeRecord(record: XmlElement): void {
    this.write(elementLines(record, [this.namespaces]));
  }

  write(lines: string): void {
    this.open().write(lines);
  }

  finish(): void {
    this.write(`</${this.root}>\n`);
    this.open().commit();
  }

  abandon(): void {
    this.file?.discard();
  }

  private open(): AtomicFile {
    if (this.file) return this.file;
    this.file = new AtomicFile(this.path);
    this.file.write(`<?xml version="1.0" encoding="UTF-8"?>\n<${tagText(this.root, this.namespaces, [])}>\n`);
    return this.file;
  }
}
