// A user who goes by Orca's voice.
import { FOCUS_MODE_KEY, startOrca } from './orca.js';
import { until } from './until.js';

const has = (speech, wanted) =>
  typeof wanted === 'string' ? speech.includes(wanted) : wanted.test(speech);

/** Adds listening to a user. `mode` is `browse`, in which Orca changes modes by itself, or `focus`, which it keeps. */
export function createListener(user, mode) {
  let orca;
  /** Each key, with the line of Orca's log that came next. */
  const strokes = [];
  const speechSinceKey = () => orca.speechSince(strokes.at(-1).line);

  /** Presses a key, by its name in X, and waits for Orca to say some things. Resolves to all that it has said. */
  async function press(key, ...wanted) {
    strokes.push({ key, line: orca.log().length });
    await user.xdotool('key', key);
    const missing = () => wanted.filter((one) => !has(speechSinceKey(), one));
    await until(
      () => !missing().length,
      () => `Orca did not say: ${missing().join(', ')}`,
    );
    await orca.idle();
    return speechSinceKey();
  }

  async function expectState(name, wanted) {
    let got;
    const holds = async () => (got = (await orca.idle())[name]) === wanted;
    await until(holds, () => `Orca's ${name} is "${got}", and not "${wanted}".`);
  }

  /**
   * Shows a scene, with Orca in its mode on the button before that. Each case has an Orca of its own, since one
   * whose place has been removed from the page may never speak of focus again.
   */
  async function show(scene) {
    await user.show(scene);
    await user.page.evaluate(() => document.getElementById('start').focus());
    orca = await startOrca(user.desktop);
    await press('Tab', 'First push button');
    if (mode === 'focus') await press(FOCUS_MODE_KEY);
    await expectState('mode', mode);
    strokes.length = 0;
  }

  /** Each key of the case, and what Orca said to it. */
  const transcript = () =>
    strokes.map(({ key, line }, at) => `${key}: ${orca.speechSince(line, strokes[at + 1]?.line)}`);

  return {
    ...user,
    mode,
    show,
    press,
    transcript,
    stop: () => orca?.stop(),
  };
}
