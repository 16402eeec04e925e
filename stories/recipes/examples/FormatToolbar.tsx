import { useState } from 'react';
import { Icon } from '../../support/Icon';
import { Tool, Toolbar } from '../Toolbar';
import '../../support/layout.css';
import '../../support/field.css';

const PLAIN = { Bold: false, Italic: false, Underline: false };

export function FormatToolbar() {
  const [on, setOn] = useState(PLAIN);
  const toggle = (name: keyof typeof PLAIN) => ({
    label: name,
    'aria-pressed': on[name],
    onPress: () => setOn({ ...on, [name]: !on[name] }),
  });
  const style = {
    fontWeight: on.Bold ? 700 : 400,
    fontStyle: on.Italic ? 'italic' : 'normal',
    textDecoration: on.Underline ? 'underline' : 'none',
  };
  return (
    <div className="stack">
      <Toolbar label="Format">
        <Tool {...toggle('Bold')}>
          <b>B</b>
        </Tool>
        <Tool {...toggle('Italic')}>
          <i>I</i>
        </Tool>
        <Tool {...toggle('Underline')}>
          <u>U</u>
        </Tool>
        <Tool
          label="Clear formatting"
          aria-disabled={!Object.values(on).includes(true)}
          onPress={() => setOn(PLAIN)}
        >
          <Icon name="undo" />
        </Tool>
      </Toolbar>
      <label className="field">
        Text
        <textarea rows={3} style={style} defaultValue="The path follows the cliff to the bay." />
      </label>
    </div>
  );
}
