import Button from '@mui/material/Button';
import { Press } from 'react-responders';
import {
  $,
  centre,
  expectLog,
  mouse,
  render,
  say,
  sayBy,
  testEach,
  touch,
} from '../browser/kit.jsx';

testEach([mouse, touch], 'MUI: a Press around a Button leaves it its own click', async (device) => {
  await render(
    <Press onPress={sayBy('press')}>
      <Button id="button" onClick={say('click')}>
        Save
      </Button>
    </Press>,
  );
  await device.tap(...centre($('button')));
  await expectLog('click', `press ${device.name}`);
});
