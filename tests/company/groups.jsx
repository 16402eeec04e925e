// Kits' controls as the items of a FocusGroup, and kits' traps around one.
import MuiDialog from '@mui/material/Dialog';
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import { Dialog, Switch } from 'radix-ui';
import { FocusScope } from 'react-aria';
import { FocusGroup } from 'react-responders';
import { $, expectFocus, keys, render, test } from '../browser/kit.jsx';
import { expectVisits, range } from '../browser/scenes.jsx';

test("Groups: arrows pass over the hidden inputs of MUI's Select and Radix's Switch", async () => {
  await render(
    <form>
      <FocusGroup orientation="horizontal">
        <button id="first" />
        <Select id="select" value="one">
          <MenuItem value="one">One</MenuItem>
        </Select>
        <Switch.Root id="switch" />
        <button id="last" />
      </FocusGroup>
    </form>,
  );
  $('first').focus();
  for (const id of ['select', 'switch', 'last']) {
    await keys.press('ArrowRight');
    await expectFocus(id);
  }
});

const TRAPS = {
  Radix: (children) => (
    <Dialog.Root open>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Title</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Root>
  ),
  MUI: (children) => (
    <MuiDialog open transitionDuration={0}>
      {children}
    </MuiDialog>
  ),
  'React Aria': (children) => (
    <FocusScope contain>
      <div role="dialog">{children}</div>
    </FocusScope>
  ),
};

for (const [name, trap] of Object.entries(TRAPS)) {
  for (const count of [3, 200]) {
    test(`Groups: a group of ${count} at the end of ${name}'s trap is one stop, and Tab wraps`, async () => {
      await render(
        trap(
          <>
            <input id="first" />
            <FocusGroup>
              <div>
                {range(count).map((n) => (
                  <button key={n} id={`n${n}`} />
                ))}
              </div>
            </FocusGroup>
          </>,
        ),
      );
      $('n1').focus();
      await expectVisits(['Shift+Tab', 'Tab', 'Tab'], ['first', 'n1', 'first']);
    });
  }
}
