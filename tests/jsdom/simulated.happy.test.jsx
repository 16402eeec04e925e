import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Press } from 'react-responders';
import { expect, test } from 'vitest';
import { heard, render, sayBy } from './helpers.jsx';

test("user-event's click and Enter each press once", async () => {
  render(
    <Press onPress={sayBy('press')}>
      <button />
    </Press>,
  );
  await userEvent.click(screen.getByRole('button'));
  await userEvent.keyboard('{Enter}');
  expect(heard()).toEqual(['press mouse', 'press keyboard']);
});
