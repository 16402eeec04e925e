// Their popups in our modal.
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import { DropdownMenu } from 'radix-ui';
import ReactSelect from 'react-select';
import {
  centre,
  expect,
  expectFocus,
  expectLog,
  keys,
  mouse,
  render,
  say,
  test,
  testEach,
  touch,
} from '../browser/kit.jsx';
import { tapOn } from '../browser/scenes.jsx';
import { expectShown, MODALS, query } from './ours.js';

const chosen = say('chosen');
const options = [{ value: 'a', label: 'Apple' }];

const POPUPS = {
  "MUI's Select": (
    <Select id="trigger" value="" onChange={chosen}>
      <MenuItem value="a">Apple</MenuItem>
    </Select>
  ),
  "Radix's menu": (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger id="trigger">Fruit</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content>
          <DropdownMenu.Item onSelect={chosen}>Apple</DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  ),
  'react-select': (
    <ReactSelect
      inputId="trigger"
      options={options}
      onChange={chosen}
      menuPortalTarget={document.body}
    />
  ),
};

const LIST = '[role=listbox],[role=menu]';

for (const [form, modal] of Object.entries(MODALS)) {
  for (const [name, popup] of Object.entries(POPUPS)) {
    test(`Popups: the first Escape closes ${name}, and the second our modal of ${form}`, async () => {
      await render(modal(popup));
      await tapOn('trigger');
      await expectShown(LIST, true);
      await keys.press('Escape');
      await expectShown(LIST, false);
      await expectFocus('trigger');
      await expectLog();
      await keys.press('Escape');
      await expectLog('close');
    });

    testEach(
      [mouse, touch],
      `Popups: choosing from ${name} leaves our modal of ${form} open`,
      async (device) => {
        await render(modal(popup));
        await tapOn('trigger', device);
        await expectShown(LIST, true);
        await device.tap(...centre(query('[role=option],[role=menuitem]')));
        await expectShown(LIST, false);
        await expectLog('chosen');
        await expect(() => !!document.activeElement.closest('[role=dialog]'), true);
      },
    );
  }
}
