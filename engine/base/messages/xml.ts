import { message, type Message } from './diagnostic';

export const xmlMessages = {
  operandCount: (command: string, least: number, most: number): Message =>
    message(11301, `${command.toUpperCase()} takes ${least === most ? least : `${least} or ${most}`} values.`),
  badName: (name: string): Message =>
    message(
      11302,
      `'${name}' is not a valid XML name.`,
      'Start with a letter, and go on with letters, digits, hyphens, underscores and points.',
    ),
  badCharacter: (code: number): Message =>
    message(11303, `XML cannot hold the character with code ${code}.`, 'Remove it with translate() or replace().'),
  badNamespace: (entry: string): Message =>
    message(11304, `'${entry}' is not a name space.`, "Write 'default', or a list such as 'default:a,n1:b'."),
  undeclaredPrefix: (name: string): Message =>
    message(11305, `The prefix of '${name}' has no name space.`, 'Declare it in EDIT_XML_ROOT or in the template.'),
  rootTooLate: (): Message => message(11306, 'EDIT_XML_ROOT must come before anything is written to the XML file.'),
  unknownTemplate: (name: string): Message =>
    message(11307, `No XML template named '${name}' has been defined.`, 'Define a child before its parent.'),
  outsideTemplate: (command: string): Message =>
    message(11308, `${command.toUpperCase()} belongs between DEFINE_XML_TEMPLATE and END_XML_TEMPLATE.`),
  unendedTemplate: (name: string): Message => message(11309, `The XML template '${name}' has no END_XML_TEMPLATE.`),
  duplicateMember: (template: string, name: string): Message =>
    message(11310, `The XML template '${template}' already has '${name}'.`),
  unknownElement: (template: string, name: string): Message =>
    message(11311, `The XML template '${template}' has no element '${name}'.`, 'Add it with ADD_ELEMENT.'),
  unknownChild: (template: string, name: string): Message =>
    message(11312, `The XML template '${template}' has no child '${name}'.`, 'Add it with ADD_AS_CHILD.'),
  attributeWithoutData: (name: string): Message =>
    message(11313, `The element '${name}' needs data before it can take an attribute.`),
};
