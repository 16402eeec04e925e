// Tab out of a popup that does not contain goes on as if the popup stood right after its opener.
import { FocusScope } from 'react-responders';
import { $, expectFocus, keys, render, State, test } from '../../../kit.jsx';
import { expectTabs, onBody, trap } from '../../../scenes.jsx';

const popup = (id, children) => (
  <State initial={false}>
    {(open, set) => (
      <>
        <input id={id} type="button" onClick={() => set(true)} />
        {open && (
          <FocusScope autoFocus restoreFocus>
            {onBody(<div>{children}</div>)}
          </FocusScope>
        )}
      </>
    )}
  </State>
);

const fields = (
  <>
    <input id="a" />
    <input id="b" />
  </>
);
const view = (content = fields) => (
  <>
    <input id="before" />
    {popup('opener', content)}
    <input id="after" />
    <input id="last" />
  </>
);

async function open(id = 'opener', first = 'a') {
  $(id).focus();
  await keys.press('Enter');
  await expectFocus(first);
}

test('Bridge: Tab goes on from the opener, until focus has once left', async () => {
  await render(view());
  await open();
  await expectTabs('Tab', 'b', 'after', 'last', 'a');
  await expectTabs('Shift+Tab', 'last');
});

test('Bridge: Shift+Tab goes to the opener', async () => {
  await render(view());
  await open();
  await expectTabs('Shift+Tab', 'opener', 'before');
});

test('Bridge: it holds only while the opener can take focus', async () => {
  await render(view());
  await open();
  $('opener').disabled = true;
  await expectTabs('Shift+Tab', 'last');
});

test('Bridge: from a popup in a popup, Tab goes on from the first opener', async () => {
  await render(view(popup('inner', fields)));
  await open('opener', 'inner');
  await open('inner');
  await expectTabs('Tab', 'b', 'after');
});

test('Bridge: in a containing scope, Tab wraps from an opener that is its last stop', async () => {
  await render(
    <>
      {trap(
        <div>
          <input id="first" />
          {popup('opener', fields)}
        </div>,
      )}
      <input id="outside" />
    </>,
  );
  await open();
  await expectTabs('Tab', 'b', 'first');
});
