import { useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Dismiss, FocusWithin, HoverIntent } from 'react-responders';
import { Popup } from './Popup';
import './Tooltip.css';

interface TooltipProps {
  text: string;
  children: (describedBy: string | undefined) => ReactNode;
}

/** Hides the tooltip that is showing. Focus may be on one button while the mouse rests on another. */
let hideCurrent: (() => void) | undefined;

/**
 * Shows on hover and on keyboard focus, stays while the pointer is on it, and hides on Escape. Once one
 * of the group shows, its neighbours need no delay.
 */
export function Tooltip({ text, children }: TooltipProps) {
  const id = useId();
  const anchor = useRef<HTMLSpanElement>(null);
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (!open) return;
    const hide = () => setOpen(false);
    hideCurrent?.();
    hideCurrent = hide;
    return () => {
      if (hideCurrent === hide) hideCurrent = undefined;
    };
  }, [open]);
  return (
    <HoverIntent group="tooltips" endOnPress onIntentChange={setOpen}>
      <FocusWithin onFocusWithinVisibleChange={setOpen}>
        <span ref={anchor} className="tooltip-anchor">
          {children(open ? id : undefined)}
        </span>
      </FocusWithin>
      {open && (
        <Dismiss outside={false} onDismiss={() => setOpen(false)}>
          <Popup anchor={anchor} placement="bottom" id={id} role="tooltip" className="tooltip-text">
            {text}
          </Popup>
        </Dismiss>
      )}
    </HoverIntent>
  );
}
