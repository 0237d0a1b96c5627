import type { Topic } from './entry';

export const programTopics: readonly Topic[] = [
  {
    title: 'Directives',
    entries: [
      ['#DEFINE name [value]', 'Makes {name} stand for the rest of the line.'],
      ["ASK name ['prompt']", 'Defines {name} from the next argument, or by asking, while the program is compiled.'],
      ["#INCLUDE 'file'", 'Reads the lines of another file here.'],
      ['#IF a op b', 'Compiles the following lines only if the comparison holds. Letter case is ignored.'],
      ['#IFDEF name', 'Compiles the following lines only if the name is defined.'],
      ['#IFNDEF name', 'Compiles the following lines only if the name is not defined.'],
      ['#ELSE', 'Starts the other branch of #IF, #IFDEF or #IFNDEF.'],
      ['#END-IF', 'Ends #IF, #IFDEF or #IFNDEF.'],
      ['#ENDIF', 'The same as #END-IF.'],
      ['#DEBUG command', 'Compiles the line only under -DEBUG. #DEBUGxy needs x or y among the letters of the flag.'],
    ],
  },
  {
    title: 'Sections',
    entries: [
      ['BEGIN-SETUP', 'Opens a section of declarations, which hold before the program starts.'],
      ['BEGIN-PROGRAM', 'Opens the section where a run starts and ends.'],
      ['BEGIN-REPORT', 'The old name of BEGIN-PROGRAM.'],
      [
        'BEGIN-HEADING lines [options]',
        'Reserves the top lines of each page, and fills them when the page is written.',
      ],
      [
        'BEGIN-FOOTING lines [options]',
        'Reserves the last lines of each page, and fills them when the page is written.',
      ],
      [
        'BEGIN-PROCEDURE name [LOCAL | ([:]argument, ...)]',
        'Opens a procedure. LOCAL or brackets give it its own variables; an argument with a colon is returned.',
      ],
    ],
  },
  {
    title: 'Flow',
    entries: [
      ['DO name [(value, ...)]', 'Runs a procedure.'],
      ['IF expression', 'Runs the commands up to ELSE or END-IF if the expression is not zero.'],
      ['ELSE', 'Starts the commands that run if the condition of IF is zero.'],
      ['WHILE expression', 'Repeats the commands up to END-WHILE while the expression is not zero.'],
      ['EVALUATE value', 'Tests a value against each WHEN in turn, until BREAK or END-EVALUATE.'],
      ['WHEN op value', 'Runs its commands if the comparison holds. WHENs in a row share the commands after them.'],
      ['WHEN-OTHER', 'Runs its commands if no WHEN held.'],
      ['BREAK', 'Leaves the innermost WHILE or EVALUATE.'],
      ['CONTINUE', 'Starts the next pass of the innermost WHILE.'],
      ['GOTO label', 'Jumps to a line `label:` of the same section or paragraph.'],
      ['STOP [QUIET]', 'Ends the run and rolls back. Without QUIET the run has failed.'],
    ],
  },
  {
    title: 'Variables and arithmetic',
    entries: [
      [
        'DECLARE-VARIABLE [DEFAULT-NUMERIC=type] type variable ...',
        'Gives variables a type: DECIMAL[(digits)], FLOAT, INTEGER, DATE or TEXT.',
      ],
      ['LET target = expression', 'Sets a variable or an array field.'],
      [
        'MOVE value TO variable [mask | NUMBER | MONEY | DATE]',
        'Copies a value, converting it or editing it by a mask.',
      ],
      ['ADD number TO #variable [ROUND=n]', 'Adds to a variable.'],
      ['SUBTRACT number FROM #variable [ROUND=n]', 'Subtracts from a variable.'],
      ['MULTIPLY number TIMES #variable [ROUND=n]', 'Multiplies a variable.'],
      ['DIVIDE number INTO #variable [ON-ERROR=HIGH|ZERO] [ROUND=n]', 'Divides a variable by the number.'],
    ],
  },
  {
    title: 'Text',
    entries: [
      ['CONCAT value WITH $variable [mask]', 'Appends a value to a variable.'],
      ['STRING value ... BY delimiter INTO $variable', 'Joins values, with the delimiter between them.'],
      ['UNSTRING value BY delimiter INTO variable ...', 'Splits text at the delimiter. Spare variables become empty.'],
      ['EXTRACT variable FROM value start length', 'Copies a part of a text. The first character is at 0.'],
      ['FIND text IN value start #offset', 'Gives the offset of a text, counted from 0, or -1.'],
      ["ENCODE 'text' INTO $variable", 'Copies text, turning each `<n>` into the character of that code.'],
      ['UPPERCASE $variable', 'Changes a variable to capitals.'],
      ['LOWERCASE $variable', 'Changes a variable to small letters.'],
      ['MBTOSBS $variable', 'Changes full-width characters to their half-width forms.'],
      ['SBTOMBS $variable', 'Changes half-width characters to their full-width forms.'],
    ],
  },
  {
    title: 'Arrays',
    entries: [
      [
        'CREATE-ARRAY NAME=name SIZE=n FIELD=name:type[:occurs][=initial] ...',
        'Declares an array, with elements from 0. It exists from the start of the run.',
      ],
      ['CLEAR-ARRAY NAME=name', 'Gives every field its initial value again.'],
      ['PUT value ... INTO array(i) [field[(k)] ...]', 'Stores values in the fields of one element.'],
      ['GET variable ... FROM array(i) [field[(k)] ...]', 'Copies the fields of one element to variables.'],
      ['ARRAY-ADD number ... TO array(i) [field[(k)] ...]', 'Adds to fields.'],
      ['ARRAY-SUBTRACT number ... FROM array(i) [field[(k)] ...]', 'Subtracts from fields.'],
      ['ARRAY-MULTIPLY number ... TIMES array(i) [field[(k)] ...]', 'Multiplies fields.'],
      ['ARRAY-DIVIDE number ... INTO array(i) [field[(k)] ...]', 'Divides fields by the numbers.'],
    ],
  },
  {
    title: 'Files, console and system',
    entries: [
      [
        'OPEN name AS n FOR-READING|FOR-WRITING|FOR-APPEND [RECORD=length[:VARY|:FIXED|:FIXED_NOLF]] [options]',
        'Opens a file under a number.',
      ],
      ['READ n INTO variable:length ... [STATUS=#variable]', 'Cuts the next record into fields, and sets #end-file.'],
      ['WRITE n FROM value[:length] ... [STATUS=#variable]', 'Writes one record. A # variable is written in binary.'],
      ['CLOSE n', 'Closes a file.'],
      ['SHOW [position] [value [EDIT mask]] ... [options]', 'Writes values to the console or log, on one line.'],
      ['DISPLAY value [mask | NUMBER | MONEY | DATE] [NOLINE]', 'Writes one value to the console or log.'],
      ["INPUT variable ['prompt'] [options]", 'Takes the next argument of the command line, or asks for a value.'],
      [
        'CALL SYSTEM USING command #status [WAIT|NOWAIT]',
        'Runs a command of the operating system. `CALL name USING value variable [parameter]` calls an extension.',
      ],
    ],
  },
  {
    title: 'Database',
    entries: [
      [
        'BEGIN-SELECT [options]',
        'Runs a query, and its indented commands once for each row. Columns start at the margin.',
      ],
      ['EXIT-SELECT', 'Leaves a SELECT paragraph.'],
      ['BEGIN-SQL [ON-ERROR=procedure]', 'Runs SQL statements that are separated by `;`. In PL/SQL, write `;;`.'],
      ['COMMIT', 'Makes the changes so far permanent.'],
      ['ROLLBACK', 'Undoes the changes since the last commit.'],
      ['CONNECT connectivity [ON-ERROR=procedure]', 'Logs off, and logs on anew.'],
      ['USE database', 'Chooses the SQL Server database.'],
      [
        'EXECUTE [options] [@#status=] name [[@parameter=]value [OUTPUT], ...] [INTO &column type, ...] [WITH RECOMPILE]',
        'Calls a stored procedure. DO names a procedure to run for each row.',
      ],
      ['LOAD-LOOKUP NAME=name TABLE=table KEY=column RETURN_VALUE=column [options]', 'Reads two columns into memory.'],
      ['LOOKUP name key variable', 'Finds a key in what LOAD-LOOKUP read. A missing key gives empty text.'],
    ],
  },
];
