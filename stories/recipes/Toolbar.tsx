import type { ReactNode } from 'react';
import { FocusGroup } from 'react-responders';
import { Button, type ButtonProps } from './Button';
import { Tooltip } from './Tooltip';
import './Toolbar.css';

/**
 * One tab stop, with the arrow keys between its controls. Tab comes back to the one last used. It has every key of
 * the W3C's toolbar, and leaves the optional Up and Down to its controls.
 */
export function Toolbar({ label, children }: { label: string; children: ReactNode }) {
  return (
    <FocusGroup orientation="horizontal" wrap>
      <div role="toolbar" aria-label={label} className="toolbar">
        {children}
      </div>
    </FocusGroup>
  );
}

/** A button with an icon. With `aria-disabled`, the arrows still reach it and its tooltip. */
export function Tool({ label, hint, ...rest }: ButtonProps & { label: string; hint?: string }) {
  return (
    <Tooltip text={hint ? `${label} (${hint})` : label}>
      {(id) => <Button variant="icon" aria-label={label} aria-describedby={id} {...rest} />}
    </Tooltip>
  );
}
