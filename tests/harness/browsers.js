// Finds the browsers, and installs what is missing. It never lets a test be skipped for want of one.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

export const isRoot = process.getuid?.() === 0;

const onPath = (...names) =>
  names
    .flatMap((name) =>
      (process.env.PATH ?? '').split(path.delimiter).map((at) => path.join(at, name)),
    )
    .find((file) => existsSync(file));

const canUseApt = () => isRoot && existsSync('/etc/debian_version') && !!onPath('apt-get');

function aptInstall(...packages) {
  const names = packages.filter((word) => !word.startsWith('-'));
  console.log(`Installing Debian's ${names.join(', ')} for the browser tests.`);
  const options = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  execFileSync('apt-get', ['update'], options);
  execFileSync('apt-get', ['install', '-y', ...packages], options);
}

function installedChrome() {
  const usual = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    path.join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
  ];
  return (
    onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
    usual.find((file) => existsSync(file))
  );
}

async function downloadChrome() {
  const { detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } =
    await import('@puppeteer/browsers');
  const cacheDir = path.join(homedir(), '.cache', 'react-responders');
  const [cached] = await getInstalledBrowsers({ cacheDir });
  if (cached) return cached.executablePath;
  console.log(`No Chrome found. Downloading one into ${cacheDir} for the browser tests.`);
  const buildId = await resolveBuildId('chrome', detectBrowserPlatform(), 'stable');
  return (await install({ browser: 'chrome', buildId, cacheDir })).executablePath;
}

export async function findChrome() {
  const given = process.env.CHROME_PATH;
  if (given && !existsSync(given))
    throw new Error(`CHROME_PATH is ${given}, but no such file exists.`);
  if (!given && !installedChrome() && canUseApt()) aptInstall('chromium');
  return given || installedChrome() || downloadChrome();
}

function findOrInstall(names, packages) {
  if (!onPath(...names) && canUseApt()) aptInstall(...packages);
  const found = onPath(...names);
  if (!found)
    throw new Error(`${names[0]} is not on PATH. On Debian, install ${packages.join(' and ')}.`);
  return found;
}

function isInstalled(name) {
  const query = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name]);
  return String(query.stdout) === 'installed';
}

/** Makes sure of some of Debian's packages. It throws, with the reason, where they cannot be had. */
export function requirePackages(packages) {
  const missing = packages.filter((name) => !isInstalled(name));
  if (!missing.length) return;
  if (canUseApt()) return aptInstall('--no-install-recommends', ...missing);
  const reason = onPath('apt-get') ? 'this is not root on Debian' : 'this system has no apt-get';
  throw new Error(`These packages are missing, and ${reason}: ${missing.join(' ')}`);
}

export const findFirefox = () => findOrInstall(['firefox-esr', 'firefox'], ['firefox-esr']);

export function findWebKit() {
  const driver = findOrInstall(['WebKitWebDriver'], ['webkit2gtk-driver']);
  const xvfb = findOrInstall(['Xvfb'], ['xvfb']);
  const browser = execFileSync(
    'find',
    ['/usr/lib', '/usr/libexec', '-name', 'MiniBrowser', '-type', 'f'],
    { encoding: 'utf8' },
  ).split('\n')[0];
  return { driver, xvfb, browser };
}
