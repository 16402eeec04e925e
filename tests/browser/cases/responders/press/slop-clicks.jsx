// A press agrees with the browser's click: touches on the slop.
import { Drag, Swipe } from 'react-responders';
import { Press, test } from '../../../forms.jsx';
import { $, Box, expect, expectLog, log, render, say, touch } from '../../../kit.jsx';

const press = (child, props) => (
  <Press onPress={say('press')} {...props}>
    {child}
  </Press>
);

function submit(event) {
  event.preventDefault();
  log.push('submit');
}

test(
  'Clicks: a touch on the slop clicks a native control once, as a direct hit would',
  ['touch'],
  async () => {
    await render(
      <form onSubmit={submit}>
        {press(<Box as="button" at={[100, 100, 40, 40]} onClick={say('click')} />, { hitSlop: 50 })}
        {press(<Box as="input" id="box" type="checkbox" at={[400, 100, 40, 40]} />, {
          hitSlop: 50,
        })}
        {press(<Box as="a" href="#followed" at={[100, 400, 40, 40]} />, {
          hitSlop: 50,
          preventDefault: false,
        })}
      </form>,
    );
    await touch.tap(180, 120);
    await expectLog('click', 'submit', 'press');
    await touch.tap(480, 120);
    await touch.tap(180, 420);
    await expectLog('press', 'press');
    await expect(() => [$('box').checked, location.hash], [true, '#followed']);
  },
);

test('Clicks: a touch on the slop clicks a label and a summary', ['touch'], async () => {
  await render(
    <>
      <input id="box" type="checkbox" />
      {press(<Box as="label" htmlFor="box" at={[100, 100, 40, 40]} />, { hitSlop: 50 })}
      <details id="details">
        {press(<Box as="summary" at={[400, 100, 40, 40]} />, { hitSlop: 50 })}
      </details>
    </>,
  );
  await touch.tap(180, 120);
  await touch.tap(480, 120);
  await expectLog('press', 'press');
  await expect(() => [$('box').checked, $('details').open], [true, true]);
});

for (const [name, Gesture] of Object.entries({ Drag, Swipe })) {
  test(`Clicks: slop takes no touch from a ${name} target`, ['touch'], async () => {
    await render(
      <>
        {press(<Box as="button" />, { hitSlop: 80 })}
        <Gesture>
          <Box at={[230, 100]} />
        </Gesture>
      </>,
    );
    await touch.tap(260, 150);
    await expectLog();
    await touch.tap(150, 260);
    await expectLog('press');
  });
}
