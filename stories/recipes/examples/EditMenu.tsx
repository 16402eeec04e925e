import { useState } from 'react';
import { Button } from '../Button';
import { Menu } from '../Menu';
import { MenuItem } from '../MenuList';
import { Submenu } from '../Submenu';
import '../../support/layout.css';

export function EditMenu() {
  const [chosen, setChosen] = useState('Nothing');
  const items = (...names: string[]) =>
    names.map((name) => (
      <MenuItem key={name} onPress={() => setChosen(name)}>
        {name}
      </MenuItem>
    ));
  return (
    <div className="row top">
      <Menu label="Edit">
        {items('Cut', 'Copy')}
        <Submenu label="Paste as">
          {items('Plain text', 'Quotation')}
          <Submenu label="Table">{items('With a header', 'Rows only')}</Submenu>
        </Submenu>
        <Submenu label="Change case">{items('Upper case', 'Lower case')}</Submenu>
        <MenuItem disabled onPress={() => setChosen('Redo')}>
          Redo
        </MenuItem>
        {items('Select all')}
      </Menu>
      <Button onPress={() => setChosen('Nothing')}>Clear</Button>
      <output className="quiet">{chosen} chosen</output>
    </div>
  );
}
