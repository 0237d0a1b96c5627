import { message, type Message } from './diagnostic';

export const debugMessages = {
  useLookup: (executions: number): Message =>
    message(
      10680,
      `This query ran ${executions.toLocaleString('en-US')} times inside another, for one row at most each time. LOAD-LOOKUP or a join would read its table once.`,
    ),
  unknownVariable: (name: string): Message => message(10681, `The program has no variable ${name} here.`),
  notAssignable: (text: string): Message => message(10682, `${text} is not a variable or array field that can be set.`),
  changesFiles: (name: string): Message => message(10683, `${name}() changes files, so the debugger does not call it.`),
  badCondition: (condition: string, cause: string): Message =>
    message(10684, `The condition "${condition}" could not be tested: ${cause}`),
};
