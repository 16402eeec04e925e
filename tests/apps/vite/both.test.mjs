import { render } from '@testing-library/react';
import { createElement } from 'react';
import { press } from 'react-responders/testing';
import { Both } from './both.mjs';

test('an imported observer hears a required Press', async () => {
  const button = render(createElement(Both)).getByRole('button');
  await press(button);
  expect(button.textContent).toBe('Heard 1');
});
