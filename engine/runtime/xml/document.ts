import type { AtomicFile } from '../../base/files/atomic-file';
import type { RunFiles } from '../../base/files/run-files';
import { ignoringFaults } from '../../base/ignoring-faults';
import { SqrError } from '../../base/messages/diagnostic';
import { xmlMessages } from '../../base/messages/xml';
import { checkedName, elementLines, tagText, type XmlAttributes, type XmlElement } from './markup';

/** The XML file. It is opened at the first write, and takes its name with the run's reports. */
export class XmlDocument {
  private root = 'root';
  private namespaces: XmlAttributes = new Map();
  private file: AtomicFile | undefined;
  private isHeld = false;

  constructor(
    private readonly path: string,
    private readonly files: RunFiles,
  ) {}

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
    const files = [this.open()];
    this.files.hold({ files, publish: () => this.files.publish(files), discard: () => this.files.discard(files) });
    this.isHeld = true;
  }

  abandon(): void {
    if (this.file && !this.isHeld) ignoringFaults(() => this.finish());
  }

  private open(): AtomicFile {
    if (this.file) return this.file;
    this.file = this.files.create(this.path);
    this.file.write(`<?xml version="1.0" encoding="UTF-8"?>\n<${tagText(this.root, this.namespaces, [])}>\n`);
    return this.file;
  }
}
