// Electron's package comes without its binary. This fetches it, shows the progress, and says why if it cannot.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const MIB = 2 ** 20;
/** A slow line may take as long as it needs, but a silent one is given up. */
const SILENCE_SECONDS = 60;

/** npm's own proxy counts too, since it has just served for the other packages. */
function useProxy(get) {
  const { env } = process;
  const npms = env.npm_config_https_proxy || env.npm_config_proxy;
  if (npms && !env.HTTPS_PROXY && !env.https_proxy) env.HTTPS_PROXY = npms;
  if (env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy) get.initializeProxy();
}

function progressPrinter() {
  let shown = -1;
  return ({ transferred, total, percent }) => {
    const step = Math.floor(percent * (process.stdout.isTTY ? 100 : 10));
    if (step === shown) return;
    shown = step;
    const line = `  ${Math.round(transferred / MIB)} of ${total ? Math.round(total / MIB) : '?'} MiB`;
    process.stdout.write(process.stdout.isTTY && percent < 1 ? `${line}\r` : `${line}\n`);
  };
}

/** `fetch` says only "fetch failed", and has the reason in its cause. */
function reasonOf(error) {
  return error.cause ? `${error.message}: ${reasonOf(error.cause)}` : error.message || error.code;
}

async function download(folder) {
  const require = createRequire(join(folder, 'install.js'));
  const get = await import(pathToFileURL(require.resolve('@electron/get')).href);
  useProxy(get);
  const silence = new AbortController();
  const timer = setTimeout(
    () => silence.abort(new Error(`nothing came for ${SILENCE_SECONDS} seconds`)),
    SILENCE_SECONDS * 1000,
  );
  const print = progressPrinter();
  const getProgressCallback = (progress) => {
    timer.refresh();
    print(progress);
  };
  try {
    await get.downloadArtifact({
      version: require('./package.json').version,
      artifactName: 'electron',
      checksums: require('./checksums.json'),
      cacheRoot: process.env.electron_config_cache,
      downloadOptions: { quiet: true, getProgressCallback, signal: silence.signal },
    });
  } finally {
    clearTimeout(timer);
  }
}

/** After a failure, sqrw serves the window for a browser. */
export async function fetchElectron() {
  const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  console.log('Fetching Electron, which is needed only once...');
  try {
    await download(folder);
    // It finds the download in its cache, and unpacks it.
    const { status, stderr } = spawnSync(process.execPath, [join(folder, 'install.js')], { encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr.trim().split('\n')[0]);
  } catch (error) {
    console.log(`Electron could not be fetched: ${reasonOf(error)}`);
    console.log('Behind a proxy, set HTTPS_PROXY. ELECTRON_MIRROR names another place to fetch it from.');
  }
}
