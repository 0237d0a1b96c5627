import type { StatementOf } from '../../../compiler/syntax/statements';
import type { Variable } from '../../../compiler/syntax/tree';
import { statusAfter } from '../../files/faults';
import { fitField } from '../../files/record-format';
import type { Generators } from '../block';
import type { Context } from '../context';
import { asFloat, asText } from '../conversions';
import { assign, assignIfGiven, floatOf, operand, textOf } from '../operands';
import { list, record, type Js } from '../script';
import { float, text } from '../typed';

function withStatus(context: Context, status: Variable | undefined, action: Js): Js {
  if (!status) return `{ ${action} }`;
  const failed = assign(context, status, float(context.call(statusAfter, 'error')));
  return `try { ${action} ${assign(context, status, float('0'))} } catch (error) { ${failed} }`;
}

export const fileGenerators: Generators<StatementOf<'open' | 'read' | 'write' | 'close'>> = {
  open(context, { name, file, mode, recordType, recordLength, encoding, status }) {
    const { runtime } = context;
    const opening = context.method(
      runtime.files,
      'open',
      textOf(context, name),
      floatOf(context, file),
      context.constant({ mode, recordType, hasStatus: status !== undefined }),
      recordLength ? floatOf(context, recordLength) : 'undefined',
      encoding ? textOf(context, encoding) : 'undefined',
    );
    return `{ const status = ${opening}; ${assignIfGiven(context, status, float('status'))} }`;
  },

  read(context, { file, fields, status }) {
    const { files, reserved } = context.runtime;
    const endFile = context.property(reserved, '#end-file');
    const takes = fields.map(({ target, length }) => {
      const size = floatOf(context, length);
      return assign(
        context,
        target,
        target.sigil === '#' ? float(`file.integer(${size})`) : text(`file.text(${size})`),
      );
    });
    const isBinary = fields.some(({ target }) => target.sigil === '#');
    const reader = context.method(files, 'reader', floatOf(context, file));
    const action = `const file = ${reader}; if (file.next(${isBinary})) { ${endFile} = 0; ${takes.join(' ')} } else ${endFile} = 1;`;
    return withStatus(context, status, action);
  },

  write(context, { file, fields, status }) {
    const values = fields.map(({ source }) => operand(context, source));
    const pieces = fields.map(({ length }, index) => {
      const value = values[index]!;
      const size = length && floatOf(context, length);
      if (value.type === 'number') return record({ value: asFloat(context, value), bytes: size ?? '0' });
      return size ? context.call(fitField, asText(context, value), size) : asText(context, value);
    });
    const writer = context.method(context.runtime.files, 'writer', floatOf(context, file));
    const isBinary = values.some(({ type }) => type === 'number');
    return withStatus(context, status, `${writer}.${isBinary ? 'writeMixed' : 'write'}(${list(pieces)});`);
  },

  close: (context, { file }) => `${context.method(context.runtime.files, 'close', floatOf(context, file))};`,
};
