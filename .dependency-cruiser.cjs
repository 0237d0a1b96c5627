// Holds the order of the engine's rooms, and the doors through which the application enters them.

/** What each room may import, besides itself. */
const rooms = {
  base: [],
  pages: ['base'],
  sql: ['base'],
  compiler: ['base', 'pages', 'sql'],
  databases: ['base', 'sql'],
  runtime: ['base', 'pages', 'sql', 'compiler', 'databases'],
  printers: ['base', 'pages'],
  language: ['base', 'sql', 'compiler'],
  jobs: ['base', 'pages', 'sql', 'compiler', 'databases', 'runtime', 'printers'],
};

const inRooms = (names) => `^engine/(${names.join('|')})/`;
const LIBRARY = '^engine/index\\.ts$';
const DOORS = '^engine/(base|pages|databases|printers|language|jobs)/index\\.ts$';
/** These bring in nothing of Node's. */
const PORTABLE_DOORS = '^engine/(base|pages|databases|runtime|printers|language)/portable\\.ts$';

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...Object.entries(rooms).map(([room, below]) =>
      forbid(
        `${room}-imports-only-rooms-below`,
        { path: inRooms([room]) },
        { path: '^engine/', pathNot: inRooms([room, ...below]) },
      ),
    ),
    forbid('every-engine-file-has-a-room', {}, { path: '^engine/', pathNot: [LIBRARY, inRooms(Object.keys(rooms))] }),
    forbid('engine-knows-no-application', { path: '^engine/' }, { path: '^(main|renderer)/' }),
    forbid('main-uses-doors', { path: '^main/' }, { path: '^engine/', pathNot: [LIBRARY, DOORS, PORTABLE_DOORS] }),
    forbid('main-knows-no-renderer', { path: '^main/' }, { path: '^renderer/' }),
    forbid(
      'renderer-uses-portable-doors',
      { path: '^renderer/' },
      { path: '^engine/', pathNot: [LIBRARY, PORTABLE_DOORS] },
    ),
    forbid(
      'renderer-takes-only-types-from-the-library',
      { path: '^renderer/' },
      { path: LIBRARY, dependencyTypesNot: ['type-only'] },
    ),
    forbid('renderer-has-no-node', { path: '^renderer/' }, { dependencyTypes: ['core'] }),
    forbid('electron-stays-in-its-folder', { pathNot: '^main/electron/' }, { path: 'node_modules/electron/' }),
    forbid(
      'features-know-no-shell',
      { path: '^renderer/', pathNot: '^renderer/(shell/|main\\.tsx)' },
      { path: '^renderer/shell/' },
    ),
    forbid(
      'services-know-no-feature',
      { path: '^renderer/(services|ui|host)/' },
      { path: '^renderer/', pathNot: '^renderer/(services|ui|host)/' },
    ),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
