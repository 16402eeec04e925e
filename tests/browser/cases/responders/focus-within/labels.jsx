import { FocusWithin } from 'react-responders';
import {
  $,
  centre,
  expectFocus,
  expectLog,
  mouse,
  render,
  say,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';
import { tapOn } from '../../../scenes.jsx';

const form = (props) => (
  <main {...props}>
    <FocusWithin onFocusWithinChange={say('within')}>
      <div>
        <input id="street" />
        <label id="label" htmlFor="town">
          Town
        </label>
        <input id="town" />
        <label id="away" htmlFor="other">
          Other
        </label>
      </div>
    </FocusWithin>
    <input id="other" />
  </main>
);

for (const [name, props] of Object.entries({ page: {}, 'focusable ancestor': { tabIndex: -1 } })) {
  testEach(
    [mouse, touch],
    `FocusWithin: pressing a label inside is not leaving, in a ${name}`,
    async (device) => {
      await render(form(props));
      $('street').focus();
      await device.down(...centre($('label')));
      await wait(100);
      await device.up();
      await expectFocus('town');
      await expectLog('within true');
      await tapOn('away', device);
      await expectLog('within false');
    },
  );
}

test('FocusWithin: a press on a label that is given up leaves at its release', async () => {
  await render(form());
  $('street').focus();
  await mouse.down(...centre($('label')));
  await mouse.move(400, 400);
  await expectLog('within true');
  await mouse.up();
  await expectLog('within false');
});
