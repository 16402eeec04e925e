import { useId, useRef, useState, type ReactNode, type Ref } from 'react';
import { Dismiss, focusItem, Keyboard, VirtualFocus, type KeyEvent } from 'react-responders';
import { Popup } from './Popup';
import './Combobox.css';

export interface ComboboxOption {
  key: string | number;
  label: string;
  detail?: ReactNode;
}

interface ComboboxProps<Option> {
  label: string;
  text: string;
  /** Those that match the text. */
  options: Option[];
  onTextChange: (text: string) => void;
  onChoose: (option: Option) => void;
  inputRef?: Ref<HTMLInputElement>;
}

/**
 * Focus stays in the field. VirtualFocus marks the active option, and clicks it for Enter. It has every key of the
 * W3C's combobox with a list. It completes no text inline, so Delete only edits.
 */
export function Combobox<Option extends ComboboxOption>(props: ComboboxProps<Option>) {
  const { label, text, options, onTextChange, onChoose, inputRef } = props;
  const id = useId();
  const anchor = useRef<HTMLLabelElement>(null);
  // A list that is only shown has no active option yet.
  const [list, setList] = useState<'closed' | 'shown' | 'entered'>('closed');
  const open = list !== 'closed' && options.length > 0;
  const show = () => setList('entered');
  const hide = () => setList('closed');

  function showAtLast({ target }: KeyEvent) {
    show();
    focusItem(target, 'last');
  }

  function choose(option: Option) {
    hide();
    onChoose(option);
  }

  const whileClosed = {
    Down: show,
    Up: showAtLast,
    'Alt+Down': () => setList('shown'),
    Escape: !!text && (() => onTextChange('')),
  };
  return (
    <VirtualFocus autoActivate={list === 'entered'} wrap={false}>
      <Keyboard inFields shortcuts={open ? { 'Alt+Up': hide } : whileClosed}>
        <label ref={anchor} className="combobox">
          <span>{label}</span>
          <input
            ref={inputRef}
            role="combobox"
            autoComplete="off"
            aria-autocomplete="list"
            aria-expanded={open}
            aria-controls={id}
            placeholder={label}
            value={text}
            onChange={({ target }) => (onTextChange(target.value), show())}
            onClick={show}
            onBlur={hide}
          />
        </label>
      </Keyboard>
      {open && (
        <Dismiss exclude={[anchor]} onDismiss={hide}>
          <Popup anchor={anchor} id={id} role="listbox" aria-label={label} tabIndex={-1}>
            {options.map((option) => (
              <div
                key={option.key}
                role="option"
                className="combobox-option"
                onClick={() => choose(option)}
              >
                {option.label} {option.detail && <small>{option.detail}</small>}
              </div>
            ))}
          </Popup>
        </Dismiss>
      )}
    </VirtualFocus>
  );
}
