import type { Tool } from '../../engine/jobs';

const usages: Readonly<Record<Tool, string>> = {
  sqr: `Usage: sqr [--trial[=PAGES]] [--profile] program [connectivity] [flags...] [args...] [@file...]
       sqr --check[=syntax] [--json] [--connect=connectivity] [flags...] file-or-folder...
       sqr --compare [--exact] [--ignore=PATTERN] [--json] [--report=FILE.html] A B
       sqr --against=FOLDER [the same options] program [connectivity] [flags...] [args...]
       sqr --survey=FILE.csv|FILE.xlsx [flags...] folder...
       sqr --lsp | --help | --version

Compiles and runs an SQR program. Try: sqr customers

  --check             Report errors and warnings, and run nothing
  --check=syntax      Only parse; takes include files too
  --check=portable    Also warn of what Oracle's SQR is not known to accept
  --survey=FILE       List what each program needs and touches, in a spreadsheet
  --json              The findings or differences as JSON
  --connect=...       With --check: have that database check the static SQL
  --compare A B       Compare two reports or folders; status 0 same, 2 different
  --against=FOLDER    Run as a trial, and compare its output with FOLDER's
  --trial[=PAGES]     Change nothing, and say what a real run would have done
  --profile           After the run, show the time by procedure and SQL statement
  --record=FILE       Keep what the run is told, for the connectivity replay:FILE
  --now=TIME          Stop the program's clock at a time such as 2026-01-31T08:00
  --trace             Log each SQL statement with its binds, rows and time
  --lsp               Serve an editor through the Language Server Protocol`,
  sqrt: `Usage: sqrt [--trial[=PAGES]] program[.sqt] [connectivity] [flags...] [args...] [@file...]

Runs a program that sqr -RS has compiled.`,
  sqrp: `Usage: sqrp report[.spf] [flags...]

Converts or prints a report that sqr -KEEP or -NOLIS has saved.`,
};

const connectivity = `Connectivity
  (left out)          The built-in sample database
  user/password@db    Oracle
  source/user/password
                      A saved connection, else an ODBC data source
  name                A saved connection
  sqlite:FILE  oracle://...  mssql://...  postgres://...  odbc:...
  replay:FILE         No database: the answers that --record has kept
  ?                   Ask for it, hiding what is typed

Arguments answer ASK and INPUT, in order. @file holds one on each line.
Double a leading - or @ to pass it as text.`;

const outputFlags = `Output flags
  -PRINTER:xx         LP text, PD PDF, PS PostScript, HP PCL, HT or EH HTML,
                      CS CSV, EX Excel, WP[:name] a local printer
  -PRINTER:xx:[name]  LP, PS or HP: also send it raw to that printer
  -Ffile, -Ffolder/   Name or folder of the report
  -A                  Append to a line-printer file
  -D[nn]              Also show the report here, pausing every nn lines
  -XLFF  -XTB         No last form updates; keep trailing blanks
  -BURST:... -EH_...  Shape HTML output
  -O[file]  -E[file]  Send the log, or the errors, to a file
  -XB                 No banner and no closing lines
  -ZIFfile            The ini file, in place of pssqr.ini
  -ZENname            The default encoding`;

const runFlags = `Run flags
  -KEEP  -NOLIS       Write an .spf as well, or only that
  -XL                 No database
  -XI                 Never prompt
  -DBname             The database to use on SQL Server or Sybase
  -TB  -TZ  -TBZ      Trim trailing blanks or zeros of columns
  -S                  List the SQL cursors at the end
  -Tnn                Test: stop after nn pages, and ignore ORDER BY`;

const compileFlags = `Compile flags
  -Ifolder,...        Where #INCLUDE looks
  -DEBUG[xyz]         Compile #DEBUG lines
  -DNT:type           Default numeric type: FLOAT, INTEGER or DECIMAL[(p)]
  -RS  -RT            Save the program as an .sqt; run an .sqt`;

const sections: Readonly<Record<Tool, readonly string[]>> = {
  sqr: [connectivity, outputFlags, runFlags, compileFlags],
  sqrt: [connectivity, outputFlags, runFlags],
  sqrp: [outputFlags],
};

export function helpText(tool: Tool): string {
  return `${[usages[tool], ...sections[tool], 'docs/command-line.md lists every flag.'].join('\n\n')}\n`;
}
