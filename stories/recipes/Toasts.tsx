import { useEffect, useRef, useState, type FocusEvent } from 'react';
import { createPortal } from 'react-dom';
import {
  FocusWithin,
  Hover,
  Keyboard,
  Pressable,
  Swipe,
  useEvent,
  useFocusWithin,
  useGlobalEvent,
  useHover,
  type PressEvent,
} from 'react-responders';
import './Toasts.css';

/** So that `pressCount` also counts a double click as slow as a system allows. */
const SLOW_DOUBLE_CLICK_MS = 650;

export interface Toast {
  text: string;
  /** Offer it somewhere else too, since a toast goes by itself. */
  action?: { label: string; run: () => void };
  /** In milliseconds. With `Infinity` it stays until it is closed. */
  duration?: number;
}

type ShownToast = Toast & { id: number };

/** Gives `show`, and the props of `<Toasts>`. */
export function useToasts() {
  const [toasts, setToasts] = useState<ShownToast[]>([]);
  const count = useRef(0);
  function show(toast: Toast) {
    const id = ++count.current;
    setToasts((all) => [...all, { ...toast, id }]);
  }
  const onClose = (id: number) => setToasts((all) => all.filter((toast) => toast.id !== id));
  return { show, toasts, onClose };
}

/** Calls `onEnd` once it has run for the duration. A pause keeps the time that is left. */
function useCountdown(duration: number, isPaused: boolean, onEnd: () => void) {
  const left = useRef(duration);
  useEffect(() => {
    if (isPaused || left.current === Infinity) return;
    const started = performance.now();
    const timer = setTimeout(onEnd, left.current);
    return () => {
      clearTimeout(timer);
      left.current -= performance.now() - started;
    };
  }, [isPaused, onEnd]);
}

interface ItemProps {
  toast: Toast;
  isPaused: boolean;
  close: () => void;
}

function Item({ toast: { text, action, duration = 6000 }, isPaused, close }: ItemProps) {
  const [offset, setOffset] = useState(0);
  useCountdown(duration, isPaused, close);

  /** A double click's second press lands on the next toast. */
  const closeAfter = (run?: () => void) => (event: PressEvent) => {
    if (event.pressCount !== 1) return;
    close();
    run?.();
  };

  return (
    <Keyboard shortcuts={{ Escape: close }}>
      <Swipe
        axis="x"
        onSwipeMove={({ diffX }) => setOffset(diffX)}
        onSwipeEnd={() => setOffset(0)}
        onSwipeLeft={close}
        onSwipeRight={close}
      >
        <li className="toasts-item" tabIndex={-1} style={{ translate: offset }}>
          <span>{text}</span>
          {action && (
            <Pressable delayDoublePress={SLOW_DOUBLE_CLICK_MS} onPress={closeAfter(action.run)}>
              <button type="button">{action.label}</button>
            </Pressable>
          )}
          <Pressable delayDoublePress={SLOW_DOUBLE_CLICK_MS} onPress={closeAfter()}>
            <button type="button" aria-label="Close">
              ×
            </button>
          </Pressable>
        </li>
      </Swipe>
    </Keyboard>
  );
}

/**
 * Render it once, in the browser, and keep it mounted: a live region must be there before its messages. A modal leaves
 * it usable, since it is a live region that floats. F8 goes to the newest toast, and back. Escape closes one.
 */
export function Toasts({ toasts, onClose }: Omit<ReturnType<typeof useToasts>, 'show'>) {
  const list = useRef<HTMLOListElement>(null);
  const cameFrom = useRef<HTMLElement | null>(null);
  const isHovered = useHover();
  const hasFocus = useFocusWithin();
  const [isSwiping, setSwiping] = useState(false);
  const [isTabHidden, setTabHidden] = useState(false);
  useEvent(Swipe, { onSwipeChange: setSwiping });
  useGlobalEvent('document', 'visibilitychange', () => setTabHidden(document.hidden));

  // This is no hotkey, since a modal turns off those that are declared outside it.
  useGlobalEvent('window', 'keydown', (event) => {
    const newest = list.current?.lastElementChild as HTMLElement | null;
    if (event.key !== 'F8' || event.repeat || !newest) return;
    event.preventDefault();
    (hasFocus ? cameFrom.current : newest)?.focus();
  });

  function noteEntry({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>) {
    if (!currentTarget.contains(relatedTarget)) cameFrom.current = relatedTarget as HTMLElement;
  }

  function close(id: number) {
    if (hasFocus) cameFrom.current?.focus({ preventScroll: true });
    onClose(id);
  }

  return createPortal(
    <Hover>
      <FocusWithin>
        <section className="toasts" aria-label="Notifications (F8)" aria-live="polite">
          <ol ref={list} onFocus={noteEntry}>
            {toasts.map((toast) => (
              <Item
                key={toast.id}
                toast={toast}
                isPaused={isHovered || hasFocus || isSwiping || isTabHidden}
                close={() => close(toast.id)}
              />
            ))}
          </ol>
        </section>
      </FocusWithin>
    </Hover>,
    document.body,
  );
}
