// HoverIntent's times, by a clock that the test holds.
import { screen } from '@testing-library/react';
import { HoverIntent } from 'react-responders';
import { expect, test, vi } from 'vitest';
import { heard, pointer, render, say, tick } from './helpers.jsx';

function show() {
  vi.useFakeTimers();
  render(
    <HoverIntent onIntentChange={say('intent')}>
      <p>trigger</p>
      <p>popup</p>
    </HoverIntent>,
  );
  const [trigger, popup] = [screen.getByText('trigger'), screen.getByText('popup')];
  trigger.getBoundingClientRect = () => new DOMRect(0, 0, 100, 100);
  popup.getBoundingClientRect = () => new DOMRect(300, 0, 100, 100);
  pointer('pointerover', trigger, { clientX: 90, clientY: 50 });
}

test('it starts after 400 ms', () => {
  show();
  tick(399);
  expect(heard()).toEqual([]);
  tick(1);
  expect(heard()).toEqual(['intent true']);
});

test('resting between two parts ends it within 400 ms', () => {
  show();
  tick(400);
  pointer('pointerover', document.body, { clientX: 150, clientY: 50 });
  tick(200);
  expect(heard()).toEqual(['intent true']);
  tick(200);
  expect(heard()).toEqual(['intent false']);
});
