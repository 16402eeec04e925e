// An app that answers our events by changing the very elements that we hold. `checks/answers.jsx` generates what it does.
import { createElement, Fragment, startTransition, Suspense, useState } from 'react';
import { createPortal } from 'react-dom';
import * as library from 'react-responders';

const {
  Dismiss,
  Draggable,
  Droppable,
  FocusGroup,
  FocusScope,
  Keyboard,
  ModalScope,
  Pressable,
  VirtualFocus,
} = library;

export const ROW_HEIGHT = 30;
const SHOWN_IN_LONG_LIST = 5;
const SUSPENDED_MS = 30;
/** Longer than the check waits between two steps. */
const PENDING_MS = 200;

/** Each gives the rows after an answer about the row at an index. */
const changeRow = (change) => (rows, at) => rows.with(at, { ...rows[at], ...change(rows[at]) });
export const CHANGES = {
  swap: changeRow(({ isSwapped }) => ({ isSwapped: !isSwapped })),
  remount: changeRow(({ key }) => ({ key: `${key}'` })),
  move: (rows, at) => rows.toSpliced(at, 1).toSpliced(at === 1 ? 3 : 1, 0, rows[at]),
  reuse: (rows, at) => {
    const other = at === 1 ? 2 : 1;
    return rows
      .with(at, { ...rows[at], name: rows[other].name })
      .with(other, { ...rows[other], name: rows[at].name });
  },
  disable: changeRow(() => ({ disabled: true })),
  hide: changeRow(() => ({ hidden: true })),
  suspend: changeRow(() => ({ loading: load() })),
};

export const TIMINGS = {
  'at once': (commit) => commit(),
  'in a transition': startTransition,
  'from a timer': (commit) => setTimeout(commit, 10),
};

function load() {
  const loading = { isDone: false };
  loading.promise = new Promise((resolve) => setTimeout(resolve, SUSPENDED_MS)).then(
    () => (loading.isDone = true),
  );
  return loading;
}

const around = (name, events, props) => ({
  events,
  wrap: (control, handlers) => createElement(library[name], { ...props, ...handlers }, control),
});

/** A row whose press opens a layer. The layer's events are answered too, so its opener changes under it. */
function Opener({ control, handlers: { onPress, onDismiss, onChoose }, isModal }) {
  const [isOpen, setIsOpen] = useState(false);
  const close = (tell) => () => (setIsOpen(false), tell());
  const content = (
    <div role="dialog" style={{ position: 'fixed', left: 400, top: 0 }}>
      <button data-in-layer onClick={close(onChoose)}>
        Choose
      </button>
    </div>
  );
  const layer = isModal ? (
    <ModalScope onDismiss={close(onDismiss)}>{content}</ModalScope>
  ) : (
    <Dismiss focusOutside onDismiss={close(onDismiss)}>
      <FocusScope autoFocus restoreFocus>
        {content}
      </FocusScope>
    </Dismiss>
  );
  return (
    <>
      <Pressable onPress={() => (setIsOpen(true), onPress())}>{control}</Pressable>
      {isOpen && createPortal(layer, document.body)}
    </>
  );
}

const opener = (isModal) => ({
  events: ['onPress', 'onDismiss', 'onChoose'],
  wrap: (control, handlers) => <Opener {...{ control, handlers, isModal }} />,
});

/** A control that is pending for a while after each press. A click that gets through meanwhile fails the check. */
function Saving({ control, handlers: { onPress, ...handlers } }) {
  const [pending, setPending] = useState(false);
  function save() {
    setPending(true);
    setTimeout(() => setPending(false), PENDING_MS);
    onPress();
  }
  const onClick = () => pending && reportError(new Error('A pending control was clicked.'));
  return (
    <div onClick={onClick}>
      <Pressable {...handlers} pending={pending} onPress={save}>
        {control}
      </Pressable>
    </div>
  );
}

const Hold = library.createResponder({
  displayName: 'Hold',
  attributes: { onHoldChange: 'data-held' },
  on: {
    pointerdown(down, context, target) {
      const tell = (name) => (event) => context.emit(name, context.describe(event, target));
      const hold = context.begin(context.describe(down, target));
      if (!hold?.followPointer(down, { move: tell('onHoldMove'), up: tell('onRelease') })) return;
      context.emit('onHoldChange', true);
      hold.onEnd(() => context.emit('onHoldChange', false));
    },
  },
});

/** Shortcuts that tell the app, and move by `focusItem` in the same handler. */
const movesFor = (tell) =>
  Object.fromEntries(
    Object.entries({ F2: 'next', F4: 'last', F8: 2 }).map(([key, to]) => [
      key,
      ({ target }) => (library.focusItem(target, to), tell?.()),
    ]),
  );

/**
 * For each responder that holds an element: its events, and how it wraps a row's control. `steps` are those that it
 * needs beyond the usual, and `settings` the only ones that it is played in.
 */
export const SUBJECTS = {
  Press: around('Press', ['onPressStart', 'onPressEnd', 'onPress']),
  Hover: around('Hover', ['onHoverStart', 'onHoverEnd']),
  HoverIntent: around('HoverIntent', ['onIntentStart', 'onIntentEnd'], { delay: 0 }),
  Focus: around('Focus', ['onFocus', 'onBlur', 'onFocusVisibleChange']),
  FocusWithin: around('FocusWithin', ['onFocusWithinChange']),
  Pressable: around('Pressable', ['onPressChange', 'onHoverChange', 'onFocusChange', 'onPress']),
  Drag: around('Drag', ['onDragStart', 'onDragMove', 'onDragEnd'], { keyboardStep: 0 }),
  Swipe: around('Swipe', ['onSwipeMove', 'onSwipeStart', 'onSwipeChange', 'onSwipeEnd']),
  Pinch: around('Pinch', ['onPinchStart', 'onPinchEnd']),
  ContextMenu: around('ContextMenu', ['onContextMenu']),
  Keyboard: around('Keyboard', ['onKeyDown', 'onKeyUp']),
  FormScope: { ...around('FormScope', ['onEdit', 'onDirtyChange']), type: 'checkbox' },
  Draggable: {
    events: ['onDragStart', 'onDragEnd', 'onDropEnter', 'onDropLeave', 'onDrop'],
    wrap: (control, { onDragStart, onDragEnd, ...onDrops }, name) => (
      <Droppable {...onDrops}>
        <Draggable data={name} {...{ onDragStart, onDragEnd }}>
          {control}
        </Draggable>
      </Droppable>
    ),
  },
  Dismiss: opener(false),
  ModalScope: opener(true),
  VirtualFocus: { events: ['onActiveChange'], wrap: (control) => control, hasOptions: true },
  pending: {
    events: ['onPress', 'onPressChange', 'onFocusChange'],
    wrap: (control, handlers) => <Saving {...{ control, handlers }} />,
    steps: ['Enter', 'Space', 'click'],
    settings: ['scope', 'long list'],
  },
  acceptRelease: {
    ...around('Pressable', ['onPressStart', 'onPressEnd', 'onPress'], { acceptRelease: true }),
    steps: ['drag'],
    settings: ['group', 'modal'],
  },
  followPointer: {
    events: ['onHoldChange', 'onHoldMove', 'onRelease'],
    wrap: (control, handlers) => <Hold {...handlers}>{control}</Hold>,
    steps: ['drag'],
    settings: ['scope', 'long list'],
  },
  focusItem: {
    events: ['onShortcut', 'onFocus'],
    wrap: (control, { onShortcut, onFocus }) => (
      <Keyboard shortcuts={movesFor(onShortcut)}>
        <library.Focus onFocus={onFocus}>{control}</library.Focus>
      </Keyboard>
    ),
    steps: ['F2', 'F4', 'F8'],
    settings: ['group', 'long list'],
  },
  'typeahead and focusItem in VirtualFocus': {
    events: ['onActiveChange'],
    wrap: (control) => control,
    hasOptions: true,
    steps: ['r', 'F2', 'F4', 'F8'],
    settings: ['alone', 'modal'],
  },
  'FormScope with rows': {
    ...around('FormScope', ['onEdit', 'onDirtyChange'], { rows: true }),
    type: 'checkbox',
    settings: ['alone', 'modal'],
  },
};

/** What stands around the list. In a long list, only a few of the rows are rendered. */
export const SETTINGS = {
  alone: (list) => list,
  scope: (list) => <FocusScope contain>{list}</FocusScope>,
  group: (list, props) => (
    <FocusGroup orientation="vertical" onFocusMove={props.onFocusMove}>
      {list}
    </FocusGroup>
  ),
  'long list': (list, props) => (
    <FocusGroup orientation="vertical" {...props}>
      {list}
    </FocusGroup>
  ),
  modal: (list) => <ModalScope>{list}</ModalScope>,
};

const Options = ({ children, ...props }) => (
  <VirtualFocus {...props}>
    <Keyboard shortcuts={movesFor()}>{children}</Keyboard>
  </VirtualFocus>
);

function Control({
  row: { name, isSwapped, disabled, hidden, loading },
  subject: { type = 'button', hasOptions },
  keep,
}) {
  if (loading && !loading.isDone) throw loading.promise;
  const style = { width: 200, height: ROW_HEIGHT, margin: 0 };
  const shared = { 'data-name': name, hidden, style, ref: keep };
  if (hasOptions) {
    return createElement(
      isSwapped ? 'div' : 'p',
      { ...shared, id: name, role: 'option', 'aria-disabled': disabled },
      name,
    );
  }
  return <input key={isSwapped} type={type} disabled={disabled} {...shared} />;
}

/**
 * `decide(event)` gives the answers to an event, each with a `change` and a `timing`. `onAct` hears which row a
 * Delete acts on, and `keep` is given every control.
 */
export function AnsweringApp({ subject, setting, decide, onAct, keep }) {
  const isLong = setting === 'long list';
  const [rows, setRows] = useState(() =>
    Array.from({ length: isLong ? 40 : 5 }, (_, at) => ({ key: `k${at}`, name: `row${at}` })),
  );
  const [first, setFirst] = useState(0);

  function answer(event, name) {
    for (const { change, timing } of decide(event)) {
      const apply = (all) => {
        const at = all.findIndex((row) => row.name === name);
        // The first row never changes, so that there is always a place for focus.
        return at > 0 ? CHANGES[change](all, at) : all;
      };
      // Strict Mode calls an updater twice, and a suspended row must keep one promise.
      const results = new Map();
      TIMINGS[timing](() =>
        setRows((all) => results.get(all) ?? results.set(all, apply(all)).get(all)),
      );
    }
  }
  const aboutItem =
    (event) =>
    ({ item }) =>
      item && answer(event, item.dataset.name);
  const handlersFor = (name) =>
    Object.fromEntries(subject.events.map((event) => [event, () => answer(event, name)]));
  const scrollTo = (index) => (document.getElementById('list').scrollTop = index * ROW_HEIGHT);

  const shown = isLong ? rows.slice(first, first + SHOWN_IN_LONG_LIST + 1) : rows;
  const Wrapper = subject.hasOptions ? Options : Fragment;
  const wrapperProps = subject.hasOptions
    ? { autoActivate: true, typeahead: true, onActiveChange: aboutItem('onActiveChange') }
    : {};
  const list = (
    <Wrapper {...wrapperProps}>
      <div
        id="list"
        role="listbox"
        tabIndex={subject.hasOptions ? 0 : undefined}
        style={{
          position: 'fixed',
          top: 0,
          width: 300,
          height: SHOWN_IN_LONG_LIST * ROW_HEIGHT,
          overflow: 'auto',
        }}
        onScroll={({ target }) => isLong && setFirst(Math.floor(target.scrollTop / ROW_HEIGHT))}
      >
        <div style={{ position: 'relative', height: rows.length * ROW_HEIGHT }}>
          {shown.map((row, at) => (
            <div
              key={row.key}
              data-index={first + at}
              style={{ position: 'absolute', top: (first + at) * ROW_HEIGHT, display: 'flex' }}
            >
              <Suspense fallback="…">
                <Keyboard shortcuts={{ Delete: () => onAct(row.name) }}>
                  {subject.wrap(
                    <Control {...{ row, subject, keep }} />,
                    handlersFor(row.name),
                    row.name,
                  )}
                </Keyboard>
              </Suspense>
            </div>
          ))}
        </div>
      </div>
    </Wrapper>
  );
  const groupProps = {
    count: rows.length,
    onReveal: ({ index }) => scrollTo(index),
    onFocusMove: aboutItem('onFocusMove'),
  };
  return SETTINGS[setting](list, groupProps);
}
