import { useId, useState, type ReactNode } from 'react';
import { Focus, Hover, useFocusVisible, useHotkeys, useHover } from 'react-responders';

/** Shows on hover and on keyboard focus. It stays while the pointer is on it, and Escape hides it. */
export function Tooltip({
  text,
  children,
}: {
  text: string;
  children: (describedBy: string) => ReactNode;
}) {
  const id = useId();
  const hovered = useHover();
  const focused = useFocusVisible();
  const [dismissed, setDismissed] = useState(false);
  const open = (hovered || focused) && !dismissed;
  const allow = () => setDismissed(false);
  useHotkeys({ Escape: () => setDismissed(true) }, { disabled: !open });

  return (
    <Hover delayHoverStart={400} delayHoverEnd={150} onHoverStart={allow}>
      <div className="anchor">
        <Focus onFocus={allow}>{children(id)}</Focus>
        <div id={id} role="tooltip" className="tooltip" hidden={!open}>
          {text}
        </div>
      </div>
    </Hover>
  );
}
