// The screen reader Orca, on a desktop of the tests. Its own log tells what it says.
import { copyFileSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { requirePackages } from '../../harness/browsers.js';
import { PATIENCE_MS } from './until.js';

const PACKAGES = ['orca', 'at-spi2-core', 'speech-dispatcher-espeak-ng', 'procps'];

/** Orca's own key for this is a double stroke, which a busy machine would split. */
export const FOCUS_MODE_KEY = 'F9';
const ANY_MODIFIER = 269;

const SETTINGS = {
  general: {},
  profiles: {
    default: {
      profile: ['Default', 'default'],
      enableKeyEcho: false,
      enableBraille: false,
      enableSound: false,
      sayAllOnLoad: false,
      pageSummaryOnLoad: false,
      keybindings: { enableStickyFocusModeHandler: [[FOCUS_MODE_KEY, ANY_MODIFIER, 0, 1]] },
    },
  },
  pronunciations: {},
  keybindings: {},
};

/** The words are synthesized, and played on no sound card. */
const SPEECH_SETTINGS = `AudioOutputMethod "alsa"
AudioALSADevice "null"
AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"
DefaultModule espeak-ng
`;

const SPOKEN = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{.*|\[.*|None)?$/;

/** Gives a function that returns the whole lines that have been added to a file since its last call. */
function follow(file) {
  const descriptor = openSync(file, 'a+');
  const decoder = new StringDecoder();
  const buffer = Buffer.alloc(65_536);
  let rest = '';
  return () => {
    for (let size; (size = readSync(descriptor, buffer));)
      rest += decoder.write(buffer.subarray(0, size));
    const lines = rest.split('\n');
    rest = lines.pop();
    return lines;
  };
}

const succeeds = (promise) => promise.then(Boolean, () => false);

async function startAccessibilityBus({ start, run }) {
  const launcher = start('/usr/libexec/at-spi-bus-launcher', '--launch-immediately', '--a11y=1');
  const question = ['--print-reply', '--dest=org.freedesktop.DBus', '/'];
  const owner = ['org.freedesktop.DBus.GetNameOwner', 'string:org.a11y.Bus'];
  await launcher.waitFor(() => succeeds(run('dbus-send', ...question, ...owner)), 'its bus');
}

async function startSpeech({ home, env, start, run }) {
  const folder = path.join(home, '.config/speech-dispatcher');
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'speechd.conf'), SPEECH_SETTINGS);
  const socket = path.join(home, 'speech');
  env.SPEECHD_ADDRESS = `unix_socket:${socket}`;
  const options = ['--run-single', '--timeout', '0', '--socket-path', socket];
  const server = start('speech-dispatcher', '--communication-method', 'unix_socket', ...options);
  const isListening = () => run('test', '-S', socket).then(() => true);
  await server.waitFor(() => succeeds(isListening()), 'the speech server');
}

/** Installs and starts all that Orca needs. Browsers that start on the desktop afterwards can talk to it. */
export async function prepareForOrca(desktop) {
  requirePackages(PACKAGES);
  const { home, env } = desktop;
  Object.assign(env, { ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' });
  await Promise.all([startAccessibilityBus(desktop), startSpeech(desktop)]);
  const folder = path.join(home, 'orca');
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'user-settings.conf'), JSON.stringify(SETTINGS));
  const hook = 'orca-customizations.py';
  copyFileSync(new URL(hook, import.meta.url), path.join(folder, hook));
}

/**
 * Starts Orca. Open the browser first: Orca takes a Firefox that starts under it for two programs, and on finding
 * that out, as a dialog opens, it falls back into browse mode.
 */
export async function startOrca(desktop) {
  const { home } = desktop;
  writeFileSync(path.join(home, 'orca.log'), '');
  const readLines = follow(path.join(home, 'orca.log'));
  const program = desktop.start('orca', '--user-prefs', path.join(home, 'orca'));
  const lines = [];
  let questions = 0;

  function log() {
    for (const line of readLines()) lines.push(line);
    return lines;
  }

  const orca = {
    stop: program.stop,
    /** The lines of Orca's log. */
    log,
    /** What Orca has said from one line of the log up to another, as one text. */
    speechSince: (line, end) =>
      log()
        .slice(line, end)
        .flatMap((text) => SPOKEN.exec(text)?.[1].trim() || [])
        .join(' '),
    /** Resolves to Orca's `{ place, mode }`, once it has dealt with every event that has reached it. */
    async idle() {
      const start = `IDLE ${++questions} `;
      program.stdin.write(`${questions}\n`);
      const find = () => log().findLast((line) => line.startsWith(start));
      const answer = await program.waitFor(find, 'Orca to be idle', PATIENCE_MS);
      return JSON.parse(answer.slice(start.length));
    },
  };
  await program.waitFor(() => orca.speechSince(0).includes('Screen reader on'), 'Orca to speak');
  await orca.idle();
  return orca;
}
