// Kits' controls as the items of a FocusGroup.
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import { Switch } from 'radix-ui';
import { FocusGroup } from 'react-responders';
import { $, expectFocus, keys, render, test } from '../browser/kit.jsx';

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
