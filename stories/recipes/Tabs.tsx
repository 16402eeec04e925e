import { Fragment, useId, type ReactElement, type ReactNode } from 'react';
import { FocusGroup, Pressable } from 'react-responders';
import './Tabs.css';

interface TabsProps<Name> {
  label: string;
  names: readonly Name[];
  selected: Name;
  onSelect: (name: Name) => void;
  /** Puts more responders around a tab. */
  wrap?: (tab: ReactElement, name: Name) => ReactNode;
  /** The selected tab's panel. */
  children: ReactNode;
}

/**
 * Selection follows focus. Without `onFocus`, it would wait for Enter or Space. Of the W3C's keys it leaves out the
 * optional Delete. For Shift+F10, put a menu around a tab with `wrap`.
 */
export function Tabs<Name extends string>(props: TabsProps<Name>) {
  const { label, names, selected, onSelect, wrap = (tab) => tab, children } = props;
  const id = useId();
  return (
    <div className="tabs">
      <FocusGroup orientation="horizontal" wrap>
        <div role="tablist" aria-label={label}>
          {names.map((name, index) => (
            <Fragment key={name}>
              {wrap(
                <Pressable onPress={() => onSelect(name)} onFocus={() => onSelect(name)}>
                  <button
                    type="button"
                    role="tab"
                    id={id + index}
                    aria-controls={id}
                    aria-selected={name === selected}
                  >
                    {name}
                  </button>
                </Pressable>,
                name,
              )}
            </Fragment>
          ))}
        </div>
      </FocusGroup>
      <div role="tabpanel" id={id} aria-labelledby={id + names.indexOf(selected)} tabIndex={0}>
        {children}
      </div>
    </div>
  );
}
