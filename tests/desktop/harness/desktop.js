// A desktop of its own: an X screen, a window manager and a session bus, with a home in a temporary folder.
// Nothing in it can reach the screen, the settings or the buses of the person who runs the tests.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { requirePackages } from '../../harness/browsers.js';
import { START_PATIENCE_MS, until } from './until.js';

const PACKAGES = [
  'xvfb',
  'xdotool',
  'x11-xkb-utils',
  'x11-utils',
  'openbox',
  'dbus-daemon',
  'dbus-bin',
];

export const SCREEN = { width: 1280, height: 900 };

/** So long that a busy machine never makes a short stroke repeat. */
const KEY_REPEAT_DELAY_MS = 1500;

/** This bus starts no services by itself, so no program of the machine's desktop joins in. */
const busSettings = (home) => `<busconfig>
  <type>session</type>
  <listen>unix:path=${home}/bus</listen>
  <policy context="default">
    <allow send_destination="*" eavesdrop="true"/>
    <allow eavesdrop="true"/>
    <allow own="*"/>
  </policy>
</busconfig>`;

/** Each program leads a process group, so this also ends the helpers that it started. */
function endGroup({ pid }, signal) {
  try {
    process.kill(-pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

export async function startDesktop() {
  requirePackages(PACKAGES);
  const home = mkdtempSync(path.join(tmpdir(), 'desktop-'));
  const env = {
    PATH: `/usr/bin:${process.env.PATH}`,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
  };
  const programs = new Set();

  /** Starts a program. `waitFor` fails as soon as that has ended, with what it printed. */
  function start(command, ...args) {
    const child = spawn(command, args.map(String), { env, cwd: home, detached: true });
    const printed = { stdout: '', stderr: '' };
    for (const stream of Object.keys(printed))
      child[stream].on('data', (chunk) => (printed[stream] += chunk));
    const ended = once(child, 'exit');
    const isRunning = () => child.exitCode === null && child.signalCode === null;
    const output = () => `${printed.stdout}${printed.stderr}`.slice(-2000);
    programs.add(child);

    function waitFor(read, what, patience = START_PATIENCE_MS) {
      function readWhileRunning() {
        if (!isRunning()) throw new Error(`${command} has ended.\n${output()}`);
        return read();
      }
      return until(readWhileRunning, () => `Waited in vain for ${what}.\n${output()}`, patience);
    }
    return {
      stdin: child.stdin,
      waitFor,
      firstLine: () => waitFor(() => /^(.+)\n/.exec(printed.stdout)?.[1], `${command} to start`),
      async stop() {
        programs.delete(child);
        endGroup(child, 'SIGKILL');
        await ended;
      },
    };
  }

  // Xvfb removes its socket on SIGTERM. Orca would hang on it, waiting for its buses.
  function close() {
    for (const child of programs)
      endGroup(child, child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
    programs.clear();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  process.once('exit', close);

  const size = `${SCREEN.width}x${SCREEN.height}x24`;
  const options = ['-noreset', '-ardelay', KEY_REPEAT_DELAY_MS, '-screen', 0, size];
  const screen = start('Xvfb', '-displayfd', 1, ...options);
  env.DISPLAY = `:${await screen.firstLine()}`;
  writeFileSync(path.join(home, 'bus.conf'), busSettings(home));
  const bus = start('dbus-daemon', '--config-file=bus.conf', '--nofork', '--print-address');
  env.DBUS_SESSION_BUS_ADDRESS = await bus.firstLine();
  const manager = start('openbox', '--startup', 'touch managed');
  await manager.waitFor(() => existsSync(path.join(home, 'managed')), 'the window manager');

  /** Runs a command to its end, and resolves to what it printed. */
  async function run(command, ...args) {
    const options = { env, timeout: START_PATIENCE_MS };
    return (await promisify(execFile)(command, args.map(String), options)).stdout.trim();
  }
  return { home, env, start, run, close };
}
