import { useId, useRef, useState } from 'react';
import { Dismiss, focusItem, Keyboard, Pressable, VirtualFocus } from 'react-responders';
import { Popup } from './Popup';
import { PopupButton } from './PopupButton';
import './Select.css';

interface SelectProps<Value> {
  label: string;
  name?: string;
  options: readonly Value[];
  value: Value;
  onChange: (value: Value) => void;
}

/**
 * Focus stays on its button, and typing finds an option also while it is closed. It has every key of the W3C's
 * select-only combobox, though a page is what shows and not ten options. Its hidden input is for forms and FormScope.
 */
export function Select<Value extends string>(props: SelectProps<Value>) {
  const { label, name, options, value, onChange } = props;
  const id = useId();
  const trigger = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const hide = () => setOpen(false);

  function show(at?: 'first' | 'last') {
    setOpen(true);
    // Safari does not focus a button for a click.
    trigger.current!.focus();
    if (at) focusItem(trigger.current!, at);
  }

  function choose(option: Value) {
    hide();
    onChange(option);
  }

  function chooseActive() {
    document.getElementById(id)?.querySelector<HTMLElement>('[data-highlighted]')?.click();
  }

  const whileClosed = {
    'Down, Alt+Down': () => show(),
    'Up, Home': () => show('first'),
    End: () => show('last'),
  };
  return (
    // This is around VirtualFocus, so that a space in the middle of a search is the search's.
    <Keyboard
      shortcuts={open ? { 'Space, Alt+Up': chooseActive } : whileClosed}
      onKeyDown={({ key, code }) => [key, code].includes('Tab') && chooseActive()}
    >
      <VirtualFocus
        autoActivate
        typeahead
        paging
        wrap={false}
        count={options.length}
        labelAt={(index) => options[index]!}
        onReveal={() => show()}
      >
        <div className="select">
          <span aria-hidden>{label}</span>
          <PopupButton
            ref={trigger}
            role="combobox"
            aria-label={label}
            aria-haspopup="listbox"
            aria-expanded={open}
            aria-controls={id}
            onPress={() => (open ? hide() : show())}
            onBlur={hide}
          >
            {value}
          </PopupButton>
          <input type="hidden" name={name} value={value} />
        </div>
        {open && (
          <Dismiss blockOutside scroll back exclude={[trigger]} onDismiss={hide}>
            <Popup anchor={trigger} id={id} role="listbox" aria-label={label} tabIndex={-1}>
              {options.map((option, index) => (
                <Pressable key={option} acceptRelease onPress={() => choose(option)}>
                  <div
                    role="option"
                    data-index={index}
                    aria-selected={option === value}
                    className="select-option"
                  >
                    {option}
                  </div>
                </Pressable>
              ))}
            </Popup>
          </Dismiss>
        )}
      </VirtualFocus>
    </Keyboard>
  );
}
