import { describe, expect, it } from 'vitest';
import { canOpenWindow, expectAccessible, expectText, windowTests } from '../../support/window';
import { button, eventually, expectCursor, goToLine, hasFocus, press, textBox } from '../editor/support';

const open = windowTests();

const files = {
  'pay.sqr': `#include 'tax.sqc'
begin-program
  create-array name=paid size=30 field=who:char field=gross:number
  let #least = 5
  do people
  show 'total ' #total edit 9999
end-program
begin-procedure people
begin-select
team (+1,1) on-break
name (,10)
pay
  do add-tax(&pay, #gross)
  put &name #gross into paid(#rows)
  add 1 to #rows
  add #gross to #total
from (select 'A' team, 'Ann' name, 10 pay union select 'A', 'Bob', 20 union select 'B', 'Cy', 30)
where pay > #least order by name
end-select
end-procedure
`,
  'tax.sqc': `begin-procedure add-tax(#net, :#gross)
  let #gross = #net * 2
  print #gross (,20) edit 999
end-procedure
`,
};

async function edit(given = files) {
  const { page } = await open({ files: given, args: ['--edit', Object.keys(given)[0]] });
  await eventually(() => hasFocus(textBox(page))).toBe(true);
  const panel = page.getByRole('region', { name: 'Debugger' });
  return {
    page,
    panel,
    part: (name) => panel.getByRole('group', { name, exact: true }),
    expectStatus: (text) => expectText(panel.getByRole('status'), text),
    expectEnd: (text) => expectText(page.getByRole('status', { name: 'Run' }), text),
  };
}

async function change(panel, name, expression) {
  await panel.getByRole('button', { name: `Change ${name},` }).click();
  await panel.getByLabel(`New value of ${name}`).pressSequentially(`${expression}\n`);
}

describe.skipIf(!canOpenWindow)('the debugger', () => {
  it('stops at a conditional breakpoint in an include, shows all, and takes a new value', async () => {
    const { page, panel, part, expectStatus, expectEnd } = await edit();
    await page.getByRole('tree', { name: 'Files' }).getByText('tax.sqc').click();
    await expectCursor(page, 'tax.sqc', 1);
    await page.locator('.cm-lineNumbers').getByText('3', { exact: true }).click({ button: 'right' });
    await page.getByLabel('Stop only if').fill('#net = 20');
    await press(page, 'Enter');
    await goToLine(page, 1);
    await page.keyboard.insertText('! Unsaved, and it moves the breakpoint.\n');
    await page.getByRole('tab', { name: 'pay.sqr' }).click();
    await press(page, 'F6');
    await expectStatus('Paused at a breakpoint, tax.sqc:4');
    await expectText(page.locator('.paused-line'), /print #gross/);
    await expectText(part('DO stack'), /add-tax\s+tax.sqc:4\s+people\s+pay.sqr:13\s+program\s+pay.sqr:5/);
    await expectText(part('Columns'), /&_name\s+'Bob'/);
    await expectText(part('Last SQL'), /where pay > [^]*#least\s+5/);
    expect(await part('Page').textContent()).toMatch(/Ann\s*20[^]*Bob/);
    await button(panel, /^paid/).click();
    await expectText(part('Rows of paid'), /who\s+gross\s+0\s+Ann\s+20/);
    for (const expression of ['#gross + #_total', '#nothing']) {
      await panel.getByLabel('Watch an expression').fill(expression);
      await press(page, 'Enter');
    }
    await expectText(part('Watches'), /#gross \+ #_total\s+60\s+#nothing\s+\S/);
    await page.locator('.paused-line').getByText('#gross').hover();
    await expectText(page.locator('.hover-help'), /#gross = 40/);
    await expectAccessible(page);

    await change(panel, '#gross', '1 +');
    await part('Locals').getByRole('alert').waitFor();
    await page.keyboard.type('999\n');
    await expectText(part('Watches'), /#_total\s+1020/);
    await press(page, 'F5');
    await expectEnd(/Finished/);
    await expectText(page.getByRole('tabpanel', { name: 'Console' }), /total 1080/);
    expect(await page.locator('.paused-line').count()).toBe(0);
  });

  it('steps over, into, out and by row, and stops on a page and on a break', async () => {
    const { page, panel, part, expectStatus, expectEnd } = await edit();
    await press(page, 'F6');
    await expectStatus(/Paused at the start/);
    await goToLine(page, 5);
    await press(page, 'F9', 'F5');
    await expectStatus(/breakpoint, pay.sqr:5/);
    await button(panel, 'Step into').click();
    await expectStatus(/pay.sqr:9/);
    await panel.getByLabel('On a new page').check();
    await button(panel, 'Continue').click();
    await expectStatus(/on a new page/);
    await button(panel, 'Next row').click();
    await expectStatus(/next row, pay.sqr:10/);
    await expectText(part('Columns'), /'Bob'/);

    // The run still has the lines as they were.
    await goToLine(page, 1);
    await page.keyboard.insertText('! one\n! two\n');
    await goToLine(page, 15);
    await press(page, 'F9', 'F5');
    await expectStatus(/breakpoint, pay.sqr:13/);
    await expectText(page.locator('.paused-line'), /do add-tax/);
    await press(page, 'F11');
    await expectStatus(/tax.sqc:2/);
    await press(page, 'Shift+F11');
    await expectStatus(/pay.sqr:14/);
    await press(page, 'F10');
    await expectText(page.locator('.paused-line'), /add 1 to #rows/);
    await button(panel, 'Remove the breakpoint at pay.sqr:15').click();
    await panel.getByLabel('On a break').check();
    await button(panel, 'Continue').click();
    await expectStatus(/on a break/);
    await press(page, 'Shift+F5');
    await expectEnd(/Stopped/);
  });

  it('pauses an endless loop, and shows the state at an error', async () => {
    const source = `begin-setup
declare-variable\ndate $day\nend-declare
end-setup
begin-program
  let $day = strtodate('2024-02-28', 'YYYY-MM-DD')
  let #step = 1
  while 1
    let #n = 1 / #step
  end-while
end-program`;
    const { page, panel, part, expectStatus, expectEnd } = await edit({ 'loop.sqr': source });
    await goToLine(page, 10);
    await press(page, 'F9', 'F6');
    await expectStatus(/Paused at a breakpoint/);
    await press(page, 'F9');
    await button(panel, 'Continue').click();
    await button(panel, 'Pause').click();
    await expectStatus(/^Paused, loop.sqr/);
    await change(panel, '$day', "'2024-02-29 08:00:00'");
    await expectText(part('Variables'), /'2024-02-29 08:00:00'/);
    await change(panel, '#step', '0');
    await button(panel, 'Change #step, now 0').waitFor();
    await button(panel, 'Continue').click();
    await expectStatus(/Stopped by an error, loop.sqr:10/);
    await expectText(panel.getByRole('alert'), /zero/);
    await expectAccessible(page);
    await button(panel, 'Continue').click();
    await expectEnd(/Failed/);
  });
});

describe.skipIf(!canOpenWindow)('after a run', () => {
  it('a page leads to its PRINT, and a PRINT marks its items', async () => {
    const { page, expectEnd } = await edit();
    await press(page, 'F5');
    await expectEnd(/Finished/);
    await page.locator('text[data-line="2"][data-column="20"]').last().click();
    await expectCursor(page, 'tax.sqc', 3);
    await page.keyboard.insertText('\n');
    await eventually(() => page.locator('.sheet-marked').count()).toBe(3);
    await page.locator('text[data-line="3"][data-column="10"]').last().click();
    await expectCursor(page, 'pay.sqr', 11);
    await press(page, 'ArrowDown');
    await eventually(() => page.locator('.sheet-marked').count()).toBe(0);
  });

  it('the profile counts calls and rows, hints at LOAD-LOOKUP and leads to the code', async () => {
    const source = `begin-program
begin-select
n
  do twice
from (with recursive c(n) as (select 1 union all select n + 1 from c where n < 120) select n from c)
end-select
end-program
begin-procedure twice
begin-select
&n * 2 &double
from dual
end-select
end-procedure`;
    const { page } = await edit({ 'nested.sqr': source });
    await page.setViewportSize({ width: 1280, height: 800 });
    await button(page, 'Profile').click();
    await page.getByRole('table', { name: 'Time by SQL statement' }).waitFor();
    const isCutOff = (part) => part.scrollWidth > part.clientWidth;
    for (const part of await page.locator('.profile, .profile-sql').all())
      expect(await part.evaluate(isCutOff)).toBe(false);
    const [procedures, statements] = ['procedure', 'SQL statement'].map((by) => page.getByLabel(`Time by ${by}`));
    await button(procedures, 'Calls').click();
    await expectText(procedures.getByRole('row').nth(1), /^twice\s+nested.sqr:8\s+120\s/);
    await expectText(statements.getByRole('row', { name: /dual/ }), /LOAD-LOOKUP[^]*120\s+120/);
    await expectAccessible(page);
    await button(statements, 'nested.sqr:9').click();
    await expectCursor(page, 'nested.sqr', 9);
  });
});
