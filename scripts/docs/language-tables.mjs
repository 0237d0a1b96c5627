// The tables of docs/language.md, made from engine/language/reference.
const code = (text) => `\`${text}\``;
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (titles, rows) => [titles, titles.map(() => '---'), ...rows].map(row).join('\n');

/** Options that the syntax does not show. A list that has been given before is referred to. */
function optionsNote(name, { syntax, options = [] }, listed) {
  if (!/\boptions\b/.test(syntax)) return '';
  const shown = new Set(
    syntax
      .toLowerCase()
      .split(/[^\w-]+/)
      .slice(1),
  );
  const names = options.filter((option) => !shown.has(option)).join(', ');
  const first = listed.findLast((earlier) => earlier.options === options.join());
  listed.push({ name, options: options.join() });
  return ` Options: ${first ? `as ${first.name.toUpperCase()}` : names.toUpperCase()}.`;
}

function topics(list, title, describe) {
  const sections = list.map(({ title: heading, entries }) => {
    const rows = entries.map(([syntax, summary]) => [code(syntax), summary + describe(syntax)]);
    return `### ${heading}\n\n${table([title, 'Meaning'], rows)}`;
  });
  return sections.join('\n\n');
}

function tablesOf({ commandTopics, commandHelp, functionTopics, reservedVariables, unsupportedCommandNames }) {
  const listed = [];
  const describeCommand = (syntax) => {
    const name = syntax.split(' ', 1)[0].toLowerCase();
    return optionsNote(name, commandHelp.get(name), listed);
  };
  return {
    commands: topics(commandTopics, 'Command', describeCommand),
    unsupported: `${unsupportedCommandNames.join(', ').toUpperCase()}.`,
    functions: topics(functionTopics, 'Function', () => ''),
    variables: table(
      ['Variable', 'Meaning'],
      reservedVariables.map(([name, summary]) => [code(name), summary]),
    ),
  };
}

/** The page, with fresh text between each pair of `<!-- name -->` and `<!-- /name -->`. */
export function withTables(page, reference) {
  const tables = tablesOf(reference);
  return page.replace(
    /<!-- (\w+) -->[^]*?<!-- \/\1 -->/g,
    (_, name) => `<!-- ${name} -->\n\n${tables[name]}\n\n<!-- /${name} -->`,
  );
}
