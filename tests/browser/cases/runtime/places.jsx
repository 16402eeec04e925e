// Every responder, in every odd place.
import { useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  Drag,
  Focus,
  FocusScope,
  FocusWithin,
  Hover,
  InteractOutside,
  Keyboard,
  Press,
  Scroll,
  Swipe,
  useEvent,
  useHotkeys,
} from 'react-responders';
import {
  $,
  Box,
  centre,
  expect,
  expectLog,
  focusedId,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
  touch,
  wait,
} from '../../kit.jsx';

function Observer({ children }) {
  useEvent(Press, { onPress: say('observed') });
  return children;
}

const shadowRoot = (host) => host.shadowRoot ?? host.attachShadow({ mode: 'open' });

/** Renders `content` into what `find` gives for an element. */
function Into({ as, find, content }) {
  return (
    <State>
      {(host, set) => (
        <>
          <Box as={as} ref={set} at={[0, 0, 600, 500]} style={{ border: 0 }} />
          {host && createPortal(content, find(host))}
        </>
      )}
    </State>
  );
}

function NestedRoot({ content }) {
  const host = useRef();
  useLayoutEffect(() => {
    const root = createRoot(host.current.appendChild(document.createElement('div')));
    root.render(content);
    return () => queueMicrotask(() => root.unmount());
  }, [content]);
  return <div ref={host} />;
}

const places = {
  'a shadow root': (content) => <Into find={shadowRoot} content={content} />,
  'a frame': (content) => (
    <Into as="iframe" find={(frame) => frame.contentDocument.body} content={content} />
  ),
  'a nested root': (content) => <NestedRoot content={content} />,
  'a modal dialog': (content) => (
    <Box
      as="dialog"
      at={[0, 0, 600, 500]}
      ref={(dialog) =>
        void (dialog?.open === false && (dialog.showModal(), document.activeElement.blur()))
      }
    >
      {content}
    </Box>
  ),
  'a transformed and scrolled container': (content) => (
    <Box
      at={[0, 0, 700, 550]}
      style={{ overflow: 'auto' }}
      ref={(list) => void list?.scrollTo(0, 300)}
    >
      <div
        style={{
          height: 2000,
          marginTop: 300,
          transform: 'translate(30px, 20px) scale(0.9)',
          transformOrigin: '0 0',
        }}
      >
        {content}
      </div>
    </Box>
  ),
};

const parts = {};
const keep = (name) => (element) => void (parts[name] = element ?? parts[name]);
const focusedPart = () => focusedId(parts.a.ownerDocument);

for (const [place, wrap] of Object.entries(places)) {
  const show = async (content) => {
    await render(<Observer>{wrap(content)}</Observer>);
    await wait(100);
  };

  test(`In ${place}: Press, Hover, Drag and Swipe`, async () => {
    await show(
      <Box at={[0, 0, 500, 400]}>
        <Swipe axis="y" onSwipeDown={say('swipe')}>
          <Drag axis="x" onDragEnd={say('drag')}>
            <Press onPress={say('press')}>
              <Box ref={keep('a')} />
            </Press>
          </Drag>
        </Swipe>
        <Hover onHoverChange={say('hover')}>
          <Box ref={keep('b')} at={[300]} />
        </Hover>
      </Box>,
    );
    const [x, y] = centre(parts.a);
    await mouse.tap(x, y);
    await mouse.drag([x, y], [x + 70, y]);
    await mouse.drag([x, y], [x, y + 90]);
    await mouse.move(...centre(parts.b));
    await mouse.move(x, y);
    await expectLog('press', 'observed', 'drag', 'swipe', 'hover true', 'hover false');
  });

  test(`In ${place}: hitSlop`, ['touch'], async () => {
    await show(
      <Box at={[0, 0, 500, 400]}>
        <Press onPress={say('press')} hitSlop={50}>
          <Box ref={keep('a')} />
        </Press>
      </Box>,
    );
    await touch.tap(parts.a.getBoundingClientRect().right + 40, centre(parts.a)[1]);
    await expectLog('press', 'observed');
  });

  test(`In ${place}: Focus, FocusWithin, FocusScope and Keyboard`, async () => {
    await show(
      <FocusScope contain>
        <Keyboard shortcuts={{ F: say('shortcut') }}>
          <FocusWithin onFocusWithinChange={say('within')}>
            <Box id="a" tabIndex={0} ref={keep('a')} />
            <Focus onFocusChange={say('focus')}>
              <Box id="b" tabIndex={0} at={[300]} />
            </Focus>
          </FocusWithin>
        </Keyboard>
      </FocusScope>,
    );
    await mouse.tap(...centre(parts.a));
    await expect(() => log.splice(0, log.length - 1) && log, ['within true']);
    await keys.press('Tab', 'f', 'Tab');
    await expectLog('within true', 'focus true', 'shortcut', 'focus false');
    await expect(focusedPart, 'a');
  });

  test(`In ${place}: Scroll and InteractOutside`, async () => {
    await show(
      <>
        <Scroll onScroll={say('scroll')}>
          <InteractOutside onInteractOutside={say('outside')}>
            <Box ref={keep('a')} style={{ overflow: 'auto' }}>
              <div style={{ height: 900 }} />
            </Box>
          </InteractOutside>
        </Scroll>
        <Box ref={keep('b')} at={[300]} />
      </>,
    );
    parts.a.scrollTop = 50;
    await expectLog('scroll');
    await mouse.tap(...centre(parts.a));
    await mouse.tap(...centre(parts.b));
    await expectLog('outside');
  });
}

for (const place of ['a shadow root', 'a frame']) {
  test(`A portal into ${place} is inside what is around it, and no part of its target`, async () => {
    function Page({ children }) {
      useHotkeys({ H: say('hotkey') });
      return children;
    }
    const portal = places[place](<Box id="a" tabIndex={0} ref={keep('a')} />);
    await render(
      <Page>
        <InteractOutside onInteractOutside={say('outside')}>
          <Keyboard shortcuts={{ F: say('shortcut') }}>
            <FocusWithin onFocusWithinChange={say('within')}>
              <Press onPress={say('press')}>
                <div>{portal}</div>
              </Press>
              <Box as="input" at={[650]} autoFocus />
            </FocusWithin>
          </Keyboard>
        </InteractOutside>
      </Page>,
    );
    await wait(200);
    await mouse.tap(150, 150);
    await keys.press('f', 'h');
    await expectLog('within true', 'shortcut', 'hotkey');
  });
}

test('On SVG: Press, Hover, Focus and Drag', async () => {
  await render(
    <svg width="400" height="400">
      <Drag onDragEnd={say('drag')}>
        <Press onPress={(event) => log.push(event.target.localName)}>
          <Hover onHoverChange={say('hover')}>
            <Focus onFocusChange={say('focus')}>
              <circle id="a" cx="150" cy="150" r="50" tabIndex={0} />
            </Focus>
          </Hover>
        </Press>
      </Drag>
    </svg>,
  );
  await mouse.tap(150, 150);
  await keys.press('Enter');
  await mouse.drag([150, 150], [350, 150]);
  await expectLog('hover true', 'focus true', 'circle', 'circle', 'hover false', 'drag');
});

test('Foreign HTML belongs to the React element around it', async () => {
  await render(
    <Press onPress={(event) => log.push(event.target.id)}>
      <Box id="a" />
    </Press>,
  );
  $('a').attachShadow({ mode: 'open' }).innerHTML = '<p style="margin:0;height:100px">foreign</p>';
  await mouse.tap(150, 150);
  await expectLog('a');
});
