// A press beside a router, a drag library, an animation library and a slider.
import {
  DndContext,
  KeyboardSensor,
  PointerSensor,
  useDraggable,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { motion } from 'motion/react';
import { DropdownMenu, Slider } from 'radix-ui';
import { Drag, Press, Pressable } from 'react-responders';
import { Link, MemoryRouter, Route, Routes } from 'react-router';
import {
  $,
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  test,
  testEach,
  touch,
  warnings,
} from '../browser/kit.jsx';
import { tapOn } from '../browser/scenes.jsx';
import { expectShown } from './ours.js';

const routed = (home) => (
  <MemoryRouter>
    <Routes>
      <Route path="/" element={home} />
      <Route path="/next" element={<p id="next" />} />
    </Routes>
  </MemoryRouter>
);
const link = <Box as={Link} id="link" to="/next" />;

for (const [way, needs, use] of [
  ['a click', [], () => tapOn('link')],
  ['Enter', [], () => ($('link').focus(), keys.press('Enter'))],
  ['a touch on its slop', ['touch'], () => touch.tap(240, 150)],
]) {
  test(`React Router: ${way} on a Pressable link navigates and presses`, needs, async () => {
    await render(
      routed(
        <Pressable hitSlop={50} onPress={say('press')}>
          {link}
        </Pressable>,
      ),
    );
    await use();
    await expectShown('#next', true);
    await expectLog('press');
  });
}

test('React Router: a Press stops its link, and development says how to mend that', async () => {
  await render(routed(<Press>{link}</Press>));
  await tapOn('link');
  await expectShown('#next', false);
  await expect(
    () => /preventDefault=\{false\}/.test(warnings),
    process.env.NODE_ENV !== 'production',
  );
});

function Card() {
  const { attributes, listeners, setNodeRef, transform } = useDraggable({ id: 'card' });
  const style = {
    touchAction: 'none',
    translate: transform && `${transform.x}px ${transform.y}px`,
  };
  return (
    <Pressable onPress={say('open')}>
      <Box id="card" ref={setNodeRef} style={style} {...attributes} {...listeners} />
    </Pressable>
  );
}

function Board() {
  const sensors = useSensors(
    useSensor(PointerSensor, { activationConstraint: { distance: 5 } }),
    useSensor(KeyboardSensor),
  );
  return (
    <DndContext sensors={sensors} onDragStart={say('lift')} onDragEnd={say('drop')}>
      <Card />
    </DndContext>
  );
}

testEach([mouse, touch], 'dnd-kit: a tap opens a card, and a drop does not', async (device) => {
  await render(<Board />);
  await device.tap(150, 150);
  await expectLog('open');
  await device.drag([150, 150], [300, 150], 8);
  await expectLog('lift', 'drop');
});

test('dnd-kit: Space lifts a card', async () => {
  await render(<Board />);
  $('card').focus();
  await keys.press(' ');
  await expect(() => log[0], 'lift');
});

test('Motion: Enter on a button with whileTap presses once, and keeps the ring', async () => {
  await render(
    <Pressable onPress={say('press')}>
      <motion.button id="own" whileTap={{ scale: 0.9 }} />
    </Pressable>,
  );
  await keys.press('Tab', 'Enter');
  await expectLog('press');
  await expect(() => $('own').hasAttribute('data-focus-visible'), true);
});

test('Motion: dragging its element is no press', async () => {
  await render(
    <Pressable onPress={say('press')}>
      <Box as={motion.button} drag onDragEnd={say('drop')} />
    </Pressable>,
  );
  await mouse.drag([150, 150], [300, 150], 8);
  await expectLog('drop');
});

test("Radix: a key on a menu's item presses once", async () => {
  await render(
    <DropdownMenu.Root defaultOpen>
      <DropdownMenu.Trigger />
      <DropdownMenu.Content>
        <Press onPress={say('press')}>
          <DropdownMenu.Item id="item">Copy</DropdownMenu.Item>
        </Press>
      </DropdownMenu.Content>
    </DropdownMenu.Root>,
  );
  await expectShown('#item', true);
  $('item').focus();
  await keys.press('Enter');
  await expectLog('press');
});

testEach([mouse, touch], 'Radix: its slider does not drag the sheet around it', async (device) => {
  await render(
    <Drag onDragStart={say('sheet')}>
      <Box at={[0, 0, 600, 400]}>
        <Box
          as={Slider.Root}
          at={[100, 100, 300, 40]}
          style={{ touchAction: 'none' }}
          onValueCommit={say('slid')}
        >
          <Slider.Track style={{ display: 'block', height: 40 }} />
          <Slider.Thumb style={{ display: 'block', width: 20, height: 20 }} />
        </Box>
      </Box>
    </Drag>,
  );
  await device.drag([200, 120], [300, 160]);
  await expectLog('slid');
});
