import { useState } from 'react';
import { flushSync } from 'react-dom';
import { ContextMenu, createResponder, Dismiss, Drag, FocusScope } from 'react-responders';
import { Press, test, testEach } from '../../../forms.jsx';
import {
  Box,
  expect,
  expectLog,
  focusedId,
  log,
  mouse,
  pen,
  render,
  say,
  sayBy,
  State,
  test as testOnce,
  touch,
} from '../../../kit.jsx';
import { onBody, tall } from '../../../scenes.jsx';

/** The item lies just below the trigger, within the trigger's retention offset. */
const TRIGGER = [150, 120];
const ITEM = [150, 140];

const trigger = <Box as="button" id="trigger" at={[100, 100, 100, 30]} />;

const item = (props, buttonProps) => (
  <Press acceptRelease onPressChange={say('item pressed')} onPress={sayBy('item')} {...props}>
    <Box as="button" id="item" at={[100, 130, 100, 30]} {...buttonProps} />
  </Press>
);

const CHOSEN = ['item pressed true', 'item pressed false', 'item mouse'];

testEach(
  [mouse, pen],
  'acceptRelease: the item gets one click and presses, and the trigger does not',
  async (device) => {
    await render(
      <div onClick={({ target }) => log.push(`click ${target.id}`)}>
        <Press onPressChange={say('trigger pressed')} onPress={say('trigger')}>
          {trigger}
        </Press>
        {item()}
      </div>,
    );
    await device.drag(TRIGGER, ITEM, 2);
    await expectLog(
      'trigger pressed true',
      'trigger pressed false',
      'item pressed true',
      'click item',
      'item pressed false',
      `item ${device.name}`,
    );
  },
);

test('acceptRelease: a stroke that begins on it is an ordinary press', async () => {
  await render(item({}, { onClick: say('click') }));
  await mouse.drag([110, 140], [180, 140], 2);
  await expectLog('item pressed true', 'click', 'item pressed false', 'item mouse');
});

test('acceptRelease: its click has the place and the default of a real one', async () => {
  const tell = ({ button, clientY, target }) => log.push([button, clientY, target.checked]);
  await render(
    item({ onPressChange: undefined }, { as: 'input', type: 'checkbox', onClick: tell }),
  );
  await mouse.drag(TRIGGER, ITEM, 2);
  await expectLog([0, 140, true], 'item mouse');
});

test('acceptRelease: a move of 5 px is not enough, and 6 px is', async () => {
  await render(item());
  await mouse.drag([150, 127], [150, 132], 1);
  await expectLog();
  await mouse.drag([150, 127], [150, 133], 1);
  await expectLog(...CHOSEN);
});

test('acceptRelease: it is off by default, and for an item that is disabled or pending', async () => {
  for (const [props, buttonProps] of [
    [{ acceptRelease: undefined }],
    [{ disabled: true }],
    [{ pending: true }],
    [{}, { disabled: true }],
  ]) {
    await render(item(props, { onClick: say('click'), ...buttonProps }));
    await mouse.drag(TRIGGER, ITEM, 1);
  }
  await expectLog();
});

test('acceptRelease: an inner Press shields it', async () => {
  await render(
    <Press acceptRelease onPress={say('outer')}>
      <div tabIndex={0}>{item({ acceptRelease: false })}</div>
    </Press>,
  );
  await mouse.drag(TRIGGER, ITEM, 1);
  await expectLog();
});

test('acceptRelease: a Press around both hears nothing', async () => {
  await render(
    <Press onPress={say('outer')}>
      <div>
        {trigger}
        {item()}
      </div>
    </Press>,
  );
  await mouse.drag(TRIGGER, ITEM, 1);
  await expectLog(...CHOSEN);
});

test('acceptRelease: a stroke from one of its targets to another presses the second', async () => {
  await render(
    <Press acceptRelease onPress={({ target }) => log.push(target.id)}>
      {trigger}
      <Box as="button" id="item" at={[100, 130, 100, 30]} />
    </Press>,
  );
  await mouse.drag(TRIGGER, ITEM, 1);
  await expectLog('item');
});

test('acceptRelease: a finger does not press it', ['touch'], async () => {
  await render(
    <div style={{ touchAction: 'none' }}>
      {trigger}
      {item()}
    </div>,
  );
  await touch.drag([150, 105], [150, 155], 2);
  await expectLog();
});

const Owner = createResponder({
  displayName: 'Owner',
  on: {
    pointerdown(down, context, target) {
      const interaction = context.begin(context.describe(down, target));
      if (interaction.followPointer(down)) interaction.claim();
    },
  },
});

test("acceptRelease: a pointer in a gesture does not press it: ours, a custom one, or other code's", async () => {
  const capture = ({ target, pointerId }) => target.setPointerCapture(pointerId);
  for (const source of [
    <Drag>{trigger}</Drag>,
    <Drag claimOwnership={false}>{trigger}</Drag>,
    <Owner>{trigger}</Owner>,
    <div onPointerDown={capture}>{trigger}</div>,
  ]) {
    await render(
      <>
        {source}
        {item()}
      </>,
    );
    await mouse.drag(TRIGGER, ITEM, 2);
  }
  await expectLog();
});

test('acceptRelease: a pointer that went down on a scrollbar does not press it', async () => {
  await render(
    <>
      <style>{'#scroller::-webkit-scrollbar { width: 16px }'}</style>
      <Box id="scroller" at={[0, 0, 90, 300]} style={{ overflowY: 'scroll' }}>
        {tall}
      </Box>
      {item()}
    </>,
  );
  await mouse.drag([85, 140], ITEM, 2);
  await expectLog();
});

function Menu({ opener }) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      {opener(() => setOpen(true))}
      {open &&
        onBody(
          <Dismiss blockOutside onDismiss={() => (log.push('dismiss'), close())}>
            <FocusScope autoFocus restoreFocus>
              {item({
                onPressChange: undefined,
                onPress: (event) => (sayBy('item')(event), close()),
              })}
            </FocusScope>
          </Dismiss>,
        )}
    </>
  );
}

test('acceptRelease: one stroke opens a menu, chooses, and gives focus back', async () => {
  await render(<Menu opener={(show) => <Press onPressStart={show}>{trigger}</Press>} />);
  await mouse.drag(TRIGGER, ITEM, 2);
  await expect(() => [log, focusedId()], [['item mouse'], 'trigger']);
});

test('acceptRelease: the menu may hold the first responder of the page', async () => {
  await render(<Menu opener={(show) => <div onPointerDown={show}>{trigger}</div>} />);
  await mouse.drag(TRIGGER, ITEM, 2);
  await expectLog('item mouse');
});

test(
  'acceptRelease: the secondary button chooses from a context menu',
  ['rightClick'],
  async () => {
    await render(
      <Menu opener={(show) => <ContextMenu onContextMenu={show}>{trigger}</ContextMenu>} />,
    );
    await mouse.down(...TRIGGER, { button: 2 });
    await mouse.move(...ITEM, 2);
    await mouse.up({ button: 2 });
    await expectLog('item mouse');
  },
);

testOnce('acceptRelease: an item that goes as its press starts gets no click', async () => {
  await render(
    <State initial>
      {(isOn, set) =>
        item(
          { disabled: !isOn, onPressStart: () => flushSync(() => set(false)) },
          { onClick: say('click') },
        )
      }
    </State>,
  );
  await mouse.drag(TRIGGER, ITEM, 1);
  await expectLog('item pressed true', 'item pressed false');
});

test('acceptRelease: an item that opened under the pointer presses once that has been away', async () => {
  await render(
    <Menu
      opener={(show) => (
        <Press onPressStart={show}>
          <Box as="button" />
        </Press>
      )}
    />,
  );
  await mouse.down(...ITEM);
  await mouse.move(150, 180);
  await mouse.move(...ITEM);
  await mouse.up();
  await expectLog('item mouse');
});

test('acceptRelease: the press completes though its own onClick makes it pending at once', async () => {
  await render(
    <State>
      {(pending, set) => item({ pending }, { onClick: () => flushSync(() => set(true)) })}
    </State>,
  );
  await mouse.drag(TRIGGER, ITEM, 1);
  await expectLog(...CHOSEN);
});
