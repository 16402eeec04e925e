// `followPointer` and a definition's `attributes`.
import { createResponder, Drag } from 'react-responders';
import { ENDINGS, holdMouse } from '../../endings.jsx';
import {
  $,
  Box,
  errors,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  secondFinger,
  test,
  testEach,
  touch,
} from '../../kit.jsx';

const Hold = createResponder({
  displayName: 'Hold',
  attributes: { onHoldChange: 'data-held', onArmedChange: 'data-armed' },
  on: {
    pointerdown(down, context, target) {
      const interaction = context.begin(context.describe(down, target));
      if (!interaction.followPointer(down, context.props.follow)) return;
      context.emit('onHoldChange', true);
      interaction.onEnd(() => context.emit('onHoldChange', false));
    },
    keydown: ({ key }, context) => context.emit('onArmedChange', key === 'y'),
  },
});

const follow = { move: ({ clientX }) => log.push(clientX), up: ({ type }) => log.push(type) };

const view = (props, button) => (
  <Hold follow={follow} onHoldChange={say('held')} {...props}>
    <Box as="button" id="a" style={{ touchAction: 'none' }} {...button} />
    <button id="b" key={props?.secondKey} />
  </Hold>
);

const having = (name) => [...document.querySelectorAll(`[${name}]`)].map(({ id }) => id);

testEach(
  [mouse, touch],
  'followPointer: it tells of moves and the release anywhere, and then ends',
  async (device) => {
    await render(view());
    await device.down(150, 150);
    await device.move(300, 150);
    await expect(() => having('data-held'), ['a']);
    await device.up();
    await mouse.move(320, 150);
    await expect(
      () => [log, having('data-held')],
      [['held true', 300, 'pointerup', 'held false'], []],
    );
  },
);

for (const [name, end] of Object.entries(ENDINGS)) {
  test(`followPointer: it ends with ${name}, and calls no up`, async () => {
    await render(view({ follow: { up: follow.up } }));
    end($('a'), await holdMouse(150, 150));
    await expect(() => [log, having('data-held')], [['held true', 'held false'], []]);
    await mouse.up();
    await expectLog('held true', 'held false');
  });
}

test('followPointer: on a disabled control it follows nothing', async () => {
  await render(
    <Hold follow={follow} onHoldChange={say('held')}>
      <fieldset disabled>
        <button>
          <Box />
        </button>
      </fieldset>
    </Hold>,
  );
  await mouse.tap(150, 150);
  await expectLog();
});

test('followPointer: another finger does not end it', ['touch'], async () => {
  await render(view());
  await touch.down(150, 150);
  await secondFinger.tap(400, 400);
  await expectLog('held true');
  await touch.up();
  await expectLog('pointerup', 'held false');
});

test('followPointer: a Drag that takes the pointer ends it', async () => {
  await render(<Drag>{view({ follow: { up: follow.up } })}</Drag>);
  await mouse.drag([150, 150], [190, 150], 2);
  await expectLog('held true', 'held false');
});

test('followPointer: an up that throws is reported, and the interaction still ends', async () => {
  await render(view({ follow: { up: () => JSON.parse('{') } }));
  await mouse.tap(150, 150);
  await expect(() => [log, errors.length], [['held true', 'held false'], 1]);
  errors.length = 0;
});

test('attributes: with no interaction all targets have it, new ones too, until the responder is disabled', async () => {
  await render(view());
  await keys.press('Tab', 'y', 'n');
  await expect(() => having('data-armed'), []);
  await keys.press('y');
  await render(view({ secondKey: 'new' }));
  await expect(() => having('data-armed'), ['a', 'b']);
  await render(view({ disabled: true }));
  await render(view());
  await expect(() => having('data-armed'), []);
});

test("attributes: the app's own value stands", async () => {
  await render(view({}, { 'data-held': '' }));
  await mouse.tap(150, 150);
  await expect(() => [log.length, having('data-held')], [3, ['a']]);
});
