import { useRef, useState } from 'react';
import { Keyboard } from 'react-responders';
import { Icon } from '../support/Icon';
import { Button } from './Button';
import { MenuItem, OpenMenu } from './MenuList';

interface SelectProps<Value> {
  label: string;
  name?: string;
  options: readonly Value[];
  value: Value;
  onChange: (value: Value) => void;
}

/** It opens on the selected option. Its hidden input is for forms, and for FormScope. */
export function Select<Value extends string>({
  label,
  name,
  options,
  value,
  onChange,
}: SelectProps<Value>) {
  const trigger = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const show = () => setOpen(true);
  return (
    <div className="field">
      <span aria-hidden>{label}</span>
      <Keyboard shortcuts={{ 'Down, Up, Alt+Down': show }}>
        <Button
          ref={trigger}
          aria-label={`${label}: ${value}`}
          aria-haspopup="listbox"
          aria-expanded={open}
          onPress={show}
        >
          {value} <Icon name="down" />
        </Button>
      </Keyboard>
      <input type="hidden" name={name} value={value} />
      {open && (
        <OpenMenu role="listbox" anchor={trigger} aria-label={label} onClose={() => setOpen(false)}>
          {options.map((option) => (
            <MenuItem
              key={option}
              role="option"
              aria-selected={option === value}
              onPress={() => onChange(option)}
            >
              {option}
            </MenuItem>
          ))}
        </OpenMenu>
      )}
    </div>
  );
}
