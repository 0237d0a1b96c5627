import type { RunFiles } from '../../base/files/run-files';
import { SqrError } from '../../base/messages/diagnostic';
import { xmlMessages } from '../../base/messages/xml';
import type { Value } from '../../base/values/value';
import type { CommandArguments } from '../arguments';
import { XmlDocument } from './document';
import { cdataLine, commentLine, namespaceAttributes } from './markup';
import { XmlTemplate } from './template';

/** The templates of a run, and the one whose definition is open. */
class Templates {
  private readonly defined = new Map<string, XmlTemplate>();
  private open: XmlTemplate | undefined;

  /** Running a definition again starts its template afresh. */
  begin(name: string, namespaces: string): void {
    this.checkEnded();
    this.open = new XmlTemplate(name, namespaceAttributes(namespaces));
  }

  beingDefined(command: string): XmlTemplate {
    if (!this.open) throw new SqrError(xmlMessages.outsideTemplate(command));
    return this.open;
  }

  end(): void {
    const template = this.beingDefined('end_xml_template');
    this.defined.set(template.name, template);
    this.open = undefined;
  }

  checkEnded(): void {
    if (this.open) throw new SqrError(xmlMessages.unendedTemplate(this.open.name));
  }

  named(name: string): XmlTemplate {
    const template = this.defined.get(name);
    if (!template) throw new SqrError(xmlMessages.unknownTemplate(name));
    return template;
  }
}

interface Command {
  /** The least and the most. */
  readonly operands: readonly [number, number];
  run(state: { templates: Templates; document: XmlDocument }, ...operands: string[]): void;
}

const COMMANDS: Readonly<Record<string, Command>> = {
  edit_xml_root: {
    operands: [1, 2],
    run: ({ document }, name, namespaces = '') => document.setRoot(name, namespaceAttributes(namespaces)),
  },
  define_xml_template: {
    operands: [1, 2],
    run: ({ templates }, name, namespaces = '') => templates.begin(name, namespaces),
  },
  add_element: {
    operands: [1, 1],
    run: ({ templates }, name) => templates.beingDefined('add_element').addMember(name, 'element'),
  },
  add_element_force_empty: {
    operands: [1, 1],
    run: ({ templates }, name) => templates.beingDefined('add_element_force_empty').addMember(name, 'forced'),
  },
  add_as_child: {
    operands: [1, 1],
    run: ({ templates }, name) => templates.beingDefined('add_as_child').addMember(templates.named(name).name, 'child'),
  },
  inherit_elements: {
    operands: [1, 1],
    run: ({ templates }, name) => templates.beingDefined('inherit_elements').inherit(templates.named(name)),
  },
  end_xml_template: { operands: [0, 0], run: ({ templates }) => templates.end() },
  add_data_to_xml_record: {
    operands: [3, 3],
    run: ({ templates }, name, element, text) => templates.named(name).setData(element, text),
  },
  add_attribute_to_xml_record: {
    operands: [4, 4],
    run: ({ templates }, name, element, key, value) => templates.named(name).setAttribute(element, key, value),
  },
  add_child_to_xml_record: {
    operands: [2, 2],
    run: ({ templates }, parent, child) => templates.named(parent).addChild(templates.named(child)),
  },
  write_to_xml_file: {
    operands: [1, 2],
    run({ templates, document }, name, namespaces = '') {
      const template = templates.named(name);
      document.writeRecord(template.record(namespaceAttributes(namespaces)));
      template.clear();
    },
  },
  clear_xml_record: { operands: [1, 1], run: ({ templates }, name) => templates.named(name).clear() },
  write_cdata_to_xml_file: { operands: [1, 1], run: ({ document }, text) => document.write(cdataLine(text)) },
  add_comment_to_xml_file: { operands: [1, 1], run: ({ document }, text) => document.write(commentLine(text)) },
};

/** The names that `XmlCommands.run` takes. */
export const xmlCommands: ReadonlySet<string> = new Set(Object.keys(COMMANDS));

export interface XmlOptions {
  readonly path: string;
  readonly files: RunFiles;
  /** An operand as text. */
  text(value: Value): string;
}

/** SQR's XML commands. Their file has nothing to do with the report's pages. */
export class XmlCommands {
  private readonly state: { templates: Templates; document: XmlDocument };
  private isUsed = false;

  constructor(private readonly options: XmlOptions) {
    this.state = { templates: new Templates(), document: new XmlDocument(options.path, options.files) };
  }

  run(name: string, { operands }: Pick<CommandArguments, 'operands'>): void {
    const command = COMMANDS[name]!;
    const [least, most] = command.operands;
    if (operands.length < least || operands.length > most)
      throw new SqrError(xmlMessages.operandCount(name, least, most));
    this.isUsed = true;
    command.run(this.state, ...operands.map((value) => this.options.text(value)));
  }

  /** Completes the file, if any XML command ran. With no records it holds the root alone. */
  finish(): void {
    if (!this.isUsed) return;
    this.state.templates.checkEnded();
    this.state.document.finish();
  }

  /** Completes the records so far, for the run to keep as a partial file. Never throws. */
  abandon(): void {
    this.state.document.abandon();
  }
}
