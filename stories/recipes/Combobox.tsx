import { useId, useRef, useState, type ReactNode, type Ref } from 'react';
import { Dismiss, Keyboard, VirtualFocus } from 'react-responders';
import { Popup } from './Popup';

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

/** Focus stays in the field. VirtualFocus marks the active option, and clicks it for Enter. */
export function Combobox<Option extends ComboboxOption>(props: ComboboxProps<Option>) {
  const { label, text, options, onTextChange, onChoose, inputRef } = props;
  const id = useId();
  const anchor = useRef<HTMLLabelElement>(null);
  const [wantsList, setWantsList] = useState(false);
  const open = wantsList && options.length > 0;
  const show = () => setWantsList(true);
  const hide = () => setWantsList(false);

  function choose(option: Option) {
    hide();
    onChoose(option);
  }

  const whileClosed = { 'Down, Up, Alt+Down': show, Escape: !!text && (() => onTextChange('')) };
  return (
    <VirtualFocus autoActivate>
      <Keyboard inFields shortcuts={open ? { 'Alt+Up': hide } : whileClosed}>
        <label ref={anchor} className="field combobox">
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
          <Popup
            anchor={anchor}
            id={id}
            role="listbox"
            aria-label={label}
            tabIndex={-1}
            className="surface menu wide"
          >
            {options.map((option) => (
              <div key={option.key} role="option" className="item" onClick={() => choose(option)}>
                {option.label} {option.detail && <span className="quiet">{option.detail}</span>}
              </div>
            ))}
          </Popup>
        </Dismiss>
      )}
    </VirtualFocus>
  );
}
