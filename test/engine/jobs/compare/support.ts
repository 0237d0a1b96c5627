import { join } from 'node:path';
import { compare } from '../../../../engine';
import { folderWith } from '../../../support/sqr';

export async function compared(a, b, options = {}, extension = 'lis') {
  const folder = folderWith({ [`a.${extension}`]: a, [`b.${extension}`]: b });
  const { files } = await compare({ a: join(folder, `a.${extension}`), b: join(folder, `b.${extension}`), ...options });
  return files[0];
}

/** As `kind change page:line:column page:line:column`. */
export const briefly = ({ differences }) =>
  differences.map(
    ({ kind, change, a, b }) =>
      `${kind} ${change} ${[a, b].map((side) => `${side.page}:${side.line}:${side.column}`).join(' ')}`,
  );

/** Prints `count` rows in groups, under a heading and over a footing, but for the row `lost`. */
export const ledger = (count, lost = 0, amount = '#n * 1.25') => `
begin-setup
  declare-layout default
    max-lines=20 max-columns=70
  end-declare
end-setup
begin-heading 3
  print 'Ledger' (1,1)
  page-number (1,40) 'Page '
  last-page () ' of '
  print '-' (2,1,60) fill
end-heading
begin-footing 2
  print 'Confidential' (2,1)
  page-number (2,40)  'Page '
end-footing
begin-program
  let #n = 0
  while #n < ${count}
    add 1 to #n
    if #n <> ${lost}
      let #amount = ${amount}
      let $name = 'Account ' || to_char(#n)
      print $name (0,10)
      print #amount (0,30) edit 9,999.99
      next-listing
    end-if
  end-while
end-program
`;
