// Real input, played by the driver in Node at this page's request.

// Read once, since a case may change the URL.
const driver = `${location.origin}/?visit=${new URLSearchParams(location.search).get('visit')}`;

export async function ask(...call) {
  const response = await fetch(driver, { method: 'POST', body: JSON.stringify(call) });
  const { value, error } = await response.json();
  if (error) throw new Error(`The driver failed: ${error}`);
  return value;
}

export const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const between = (from, [x, y], step, steps) => ({
  x: from.x + ((x - from.x) * step) / steps,
  y: from.y + ((y - from.y) * step) / steps,
});

function createPointer(device, id = 0) {
  const send = (action, more) => ask('pointer', device, action, { ...pointer.at, id, ...more });
  const pointer = {
    name: device,
    at: { x: 0, y: 0 },
    async move(x, y, steps = 1) {
      const from = pointer.at;
      for (let step = 1; step <= steps; step++) {
        pointer.at = between(from, [x, y], step, steps);
        await send('move');
      }
    },
    async down(x, y, options) {
      if (device === 'touch') pointer.at = { x, y };
      else if (x !== pointer.at.x || y !== pointer.at.y) await pointer.move(x, y);
      await send('down', options);
    },
    up: (options) => send('up', options),
    cancel: () => send('cancel'),
    async tap(x, y, options) {
      await pointer.down(x, y, options);
      await pointer.up(options);
    },
    async drag([x, y], [toX, toY], steps = 5) {
      await pointer.down(x, y);
      await pointer.move(toX, toY, steps);
      await pointer.up();
    },
    /** A drag that is quick however busy the machine is, for cases that depend on its speed. */
    async flick([x, y], to, steps = 4) {
      if (device !== 'touch') await pointer.move(x, y);
      const path = Array.from({ length: steps + 1 }, (_, step) =>
        between({ x, y }, to, step, steps),
      );
      pointer.at = path.at(-1);
      await ask('flick', device, path);
    },
    wheel: (deltaY, deltaX = 0) => ask('wheel', { ...pointer.at, deltaX, deltaY }),
  };
  return pointer;
}

export const mouse = Object.assign(createPointer('mouse'), {
  /** Two clicks that are close in time, however busy the machine is. */
  async doubleClick(x, y) {
    await mouse.move(x, y);
    await ask('doubleClick', mouse.at);
  },
});
export const pen = createPointer('pen');
export const touch = createPointer('touch');
export const secondFinger = createPointer('touch', 1);
export const thirdFinger = createPointer('touch', 2);

export const fingers = {
  /** Moves the first, second and third finger, which are down, together. It needs `fingers`. */
  async move(places, steps = 1) {
    const moved = [touch, secondFinger, thirdFinger].slice(0, places.length);
    const from = moved.map((finger) => finger.at);
    for (let step = 1; step <= steps; step++) {
      for (const [id, finger] of moved.entries())
        finger.at = between(from[id], places[id], step, steps);
      await ask(
        'fingers',
        moved.map((finger, id) => ({ ...finger.at, id })),
      );
    }
  },
};

export const keys = {
  down: (key) => ask('key', 'down', key),
  up: (key) => ask('key', 'up', key),
  /** Each stroke is a key or a chord, such as `Shift+Tab`. */
  async press(...strokes) {
    for (const chord of strokes.map((stroke) => stroke.split('+'))) {
      for (const key of chord) await keys.down(key);
      for (const key of chord.reverse()) await keys.up(key);
    }
  },
  /** Presses the key of each character. */
  async type(text) {
    for (const character of text) {
      await keys.down(character);
      await keys.up(character);
    }
  },
};

export const devtools = (method, parameters) => ask('cdp', method, parameters);

/** The centre of an element, as arguments for a pointer. */
export function centre(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}
