// A user with no plan. Each step is one piece of real input, whatever is held down at the time.
import { centre, keys, mouse, pen, secondFinger, thirdFinger, touch } from '../../../kit.jsx';
import { all, nameOf } from '../recipes/stage.js';

const POINTERS = { mouse, pen, touch, secondFinger, thirdFinger };
const STROKES = [
  ...['Tab', 'Tab', 'Shift+Tab', 'Enter', 'Enter', ' ', 'Escape', 'Home', 'End', 'Delete'],
  ...['ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'ArrowDown'],
  ...['Shift+ArrowLeft', 'Shift+ArrowRight', 'Shift+ArrowDown', 'Control+k', 'Control+Enter'],
  ...['n', 'm', 's', 'Control+z', 'Control+z', 'F2', 'Shift+F10', '?', 'Backspace', 'Control+a'],
];
const HOLDABLE = ['Enter', ' ', 'Shift', 'Escape', 'ArrowDown'];
const TARGETS =
  'button, input, textarea, h2, [role=option], [role=tooltip], [role=row], [role=treeitem]';

/** A linear congruential generator. The first draws are dropped, as near seeds start alike. */
function randomFrom(seed) {
  let state = seed;
  const next = () => (state = (state * 48271 + 11) % 2147483647) / 2147483647;
  for (let count = 0; count < 5; count++) next();
  return next;
}

/** Input is placed in the visual viewport, which is a part of the page once fingers have zoomed it. */
function onScreen([x, y]) {
  const { offsetLeft, offsetTop, width, height } = visualViewport;
  const within = (at, size) => Math.round(Math.min(size - 1, Math.max(0, at)));
  return [within(x - offsetLeft, width), within(y - offsetTop, height)];
}

export function createMonkey(seed) {
  const random = randomFrom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const history = [];
  const pointersDown = new Set();
  const keysDown = new Set();
  const isFinger = (name) => POINTERS[name].name === 'touch';

  const fingersSeenDown = new Set();
  const noteFinger = ({ type, pointerType, pointerId }) =>
    pointerType === 'touch' &&
    fingersSeenDown[type === 'pointerdown' ? 'add' : 'delete'](pointerId);
  for (const type of ['pointerdown', 'pointerup', 'pointercancel'])
    addEventListener(type, noteFinger, true);

  /** Mostly a control that can be reached, and most often one in a menu. */
  function somewhere() {
    const anywhere = onScreen([random() * innerWidth, random() * innerHeight]);
    const controls = all(TARGETS).filter((element) => !element.closest('[inert]'));
    const items = all('[role=menuitem]');
    const chance = random();
    const target = pick(items.length && chance > 0.5 ? items : controls);
    if (chance < 0.15 || !target) return anywhere;
    history.push(`(${nameOf(target)})`);
    return onScreen(centre(target));
  }

  async function point(name, action, ...at) {
    history.push([name, action, ...at.slice(0, 2)].join(' '));
    if (action === 'down') pointersDown.add(name);
    if (action === 'up') pointersDown.delete(name);
    await POINTERS[name][action](...at);
  }

  async function key(action, name) {
    history.push(`${action} "${name}"`);
    if (action === 'down') keysDown.add(name);
    else for (const part of name.split('+')) keysDown.delete(part);
    await keys[action](name);
  }

  const toggle = (name) =>
    pointersDown.has(name) ? point(name, 'up') : point(name, 'down', ...somewhere());

  function tap() {
    const name = pick(['mouse', 'mouse', 'touch', 'touch', 'pen']);
    return pointersDown.has(name) ? point(name, 'up') : point(name, 'tap', ...somewhere());
  }

  const hold = () => toggle(pick([...Object.keys(POINTERS), ...pointersDown, ...pointersDown]));

  function move() {
    const name = pick(pointersDown.size ? [...pointersDown] : ['mouse', 'mouse', 'pen']);
    return point(name, 'move', ...somewhere(), 3);
  }

  function cancel() {
    const fingers = [...pointersDown].filter(isFinger);
    for (const name of fingers) pointersDown.delete(name);
    return fingers.length ? point(fingers[0], 'cancel') : tap();
  }

  function holdKey() {
    const name = pick([...HOLDABLE, ...keysDown, ...keysDown, ...keysDown]);
    return key(keysDown.has(name) ? 'up' : 'down', name);
  }

  const stroke = () => key('press', pick(STROKES));
  const wheel = () => point('mouse', 'wheel', pick([-200, 200]));
  const weights = [
    [tap, 6],
    [stroke, 6],
    [hold, 3],
    [move, 4],
    [holdKey, 1],
    [cancel, 1],
    [wheel, 1],
  ];
  const moves = weights.flatMap(([action, weight]) => Array(weight).fill(action));

  return {
    history,
    step: () => pick(moves)(),
    async letGo() {
      for (const name of [...pointersDown]) await point(name, 'up');
      for (const name of [...keysDown]) await key('up', name);
      // Chromium sends no event at all for a finger that lifts while a pen holds a scrollbar. Only the next touch tells.
      if (fingersSeenDown.size) await point('touch', 'tap', 1, 1);
      fingersSeenDown.clear();
    },
  };
}
