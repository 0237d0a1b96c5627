import { expect, test } from 'vitest';
import { OpenReports } from '../../../renderer/reports/open-reports';

const summary = (id, changes = {}) => ({
  id,
  origin: '/a.sqr',
  info: { name: '', program: 'a' },
  pageCount: 9,
  state: 'complete',
  isFinal: true,
  contents: [],
  fonts: [],
  ...changes,
});

/** After one run of a.sqr, as the next begins. */
function afterOneRun() {
  const released = [];
  const reports = new OpenReports({
    host: { call: (_, { report }) => released.push(report) },
    notices: { attempt() {} },
  });
  reports.update([summary(0)]);
  reports.beginRun('/a.sqr');
  return { reports, released, tab: reports.active.value };
}

test('a tab takes the next run once that has reached the page in view', () => {
  const { reports, released, tab } = afterOneRun();
  tab.viewer.current = { currentPage: () => 4 };
  reports.update([summary(1, { state: 'growing', pageCount: 4 })]);
  expect([tab.id, tab.outdated.value]).toEqual([0, true]);
  reports.update([summary(1, { state: 'growing', pageCount: 5 })]);
  expect([tab.id, tab.outdated.value, tab.revision.value, tab.runBefore.value]).toEqual([1, false, 1, 0]);
  expect(released).toEqual([]);
  expect(reports.all.value).toEqual([tab]);
});

test('a report with another layout gets a new tab, and the old one goes', () => {
  const { reports, released } = afterOneRun();
  reports.update([summary(1, { info: { name: '', program: 'a', layout: { columns: 132 } } })]);
  reports.endRun('/a.sqr', true);
  expect([reports.all.value.map(({ id }) => id), reports.active.value.id, released]).toEqual([[1], 1, []]);
  expect(reports.active.value.runBefore.value).toBe(0);
  reports.close(reports.active.value);
  expect(released).toEqual([1, 0]);
});

test('only the last complete run is kept to compare with, and it goes with the tab', () => {
  const { reports, released, tab } = afterOneRun();
  const seen = ['unfinished', 'complete', 'complete'].map((state, index) => {
    reports.beginRun('/a.sqr');
    reports.update([summary(index + 1, { state })]);
    return tab.runBefore.value;
  });
  expect([seen, released]).toEqual([
    [0, 0, 2],
    [1, 0],
  ]);
  reports.close(tab);
  expect(released).toEqual([1, 0, 3, 2]);
});

test('a report of another name is not compared with the old one', () => {
  const { reports, released } = afterOneRun();
  reports.update([summary(1, { fileName: 'other.lis' })]);
  reports.endRun('/a.sqr', true);
  expect([reports.active.value.runBefore.value, released]).toEqual([undefined, [0]]);
});

test.each([
  ['fails before its first page, the old pages stay and are marked', false, [true]],
  ['prints nothing, the old pages go', true, []],
])('when a run %s', (_, finished, outdated) => {
  const { reports } = afterOneRun();
  reports.endRun('/a.sqr', finished);
  expect(reports.all.value.map((report) => report.outdated.value)).toEqual(outdated);
});

test('late news does not reopen a closed tab', () => {
  const { reports, tab } = afterOneRun();
  reports.close(tab);
  reports.update([summary(0)]);
  expect(reports.all.value).toEqual([]);
});

test.each([
  [['default'], ['a']],
  [
    ['detail', 'summary'],
    ['a-detail', 'a-summary'],
  ],
  [
    ['', ''],
    ['a-1', 'a-2'],
  ],
])('the reports %j have the tabs %j', (names, titles) => {
  const reports = new OpenReports({});
  reports.update(names.map((name, id) => summary(id, { info: { name, program: 'a' } })));
  expect(reports.all.value.map((report) => reports.titleOf(report))).toEqual(titles);
});
