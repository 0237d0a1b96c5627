// What is known of the Node that a package is to carry.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PE_MACHINES = { 0x8664: 'x64', 0xaa64: 'arm64' };
const ELF_MACHINES = { 0x3e: 'x64', 0xb7: 'arm64' };
const MACH_O_MACHINES = { 0x01000007: 'x64', 0x0100000c: 'arm64' };
const HEADER_BYTES = 4096;

/** Read from the file's header, since a Node for another system cannot be asked. */
function systemOf(file) {
  const header = readFileSync(file).subarray(0, HEADER_BYTES);
  const text = header.toString('latin1');
  if (header.length < HEADER_BYTES) return {};
  if (text.startsWith('MZ')) {
    const signature = header.readUInt32LE(0x3c);
    return { platform: 'win32', arch: PE_MACHINES[header.readUInt16LE(signature + 4)] };
  }
  if (text.startsWith('\x7fELF')) {
    const libc = text.includes('ld-musl') ? 'musl' : 'glibc';
    return { platform: 'linux', arch: ELF_MACHINES[header.readUInt16LE(18)], libc };
  }
  if (text.startsWith('\xcf\xfa\xed\xfe')) return { platform: 'darwin', arch: MACH_O_MACHINES[header.readUInt32LE(4)] };
  return {};
}

/** The builds of Debian, Homebrew and conda-forge for Unix use libraries that a server may not have. */
export function needsOtherFiles(file) {
  const question =
    'Object.entries(process.config.variables).some(([name, on]) => /^node_shared/.test(name) && on === true)';
  return execFileSync(file, ['-p', question], { encoding: 'utf8' }).includes('true');
}

/** conda keeps a package's licence in its cache, and not with the installed files. */
function condaLicences(folder) {
  const records = join(folder, 'conda-meta');
  const names = existsSync(records) ? readdirSync(records).filter((name) => /^nodejs-.*json$/.test(name)) : [];
  const packages = names.map((name) => JSON.parse(readFileSync(join(records, name), 'utf8')));
  return packages.map((record) => join(record.extracted_package_dir ?? folder, 'info', 'licenses', 'LICENSE'));
}

function licenceBeside(file) {
  const folder = dirname(file);
  const usual = ['LICENSE', '../LICENSE', '../share/doc/nodejs/LICENSE'].map((name) => join(folder, name));
  const isNodes = (path) => existsSync(path) && readFileSync(path, 'utf8').startsWith('Node.js is licensed');
  return [...usual, ...condaLicences(folder)].find(isNodes);
}

function findLicence(file) {
  const own = licenceBeside(file);
  if (own) return own;
  const running = licenceBeside(realpathSync(process.execPath));
  if (!running) throw new Error(`Node's LICENSE must go with it. Put that file beside ${file}.`);
  console.warn(`There is no LICENSE beside ${file}, so that of the running Node goes with it.`);
  return running;
}

/** Its `platform` and `arch` are in Node's words, and its `system` is as in the names of Node's own downloads. */
export function examineNode(path) {
  if (!existsSync(path)) throw new Error(`There is no Node at ${path}.`);
  const file = realpathSync(path);
  const { platform, arch, libc } = systemOf(file);
  if (!arch) throw new Error(`${path} is not a Node for Windows, Linux or macOS, on x64 or arm64.`);
  if (platform === process.platform && arch === process.arch && libc !== 'musl' && needsOtherFiles(file)) {
    throw new Error(`${path} needs libraries of this machine. Use a build from nodejs.org, which is one file.`);
  }
  const system = `${platform === 'win32' ? 'win' : platform}-${arch}${libc === 'musl' ? '-musl' : ''}`;
  return { file, platform, arch, libc, system, licence: findLicence(file) };
}
