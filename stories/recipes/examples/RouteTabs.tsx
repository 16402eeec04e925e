import { useState } from 'react';
import { Tabs } from '../Tabs';
import '../../support/layout.css';

const PANELS = {
  Route: 'Follow the cliff north for 19 km, and come down at the second bay.',
  Weather: 'Dry until the evening, with a strong wind from the west.',
  Tides: 'The beach can be crossed for two hours on each side of low water.',
};
type Name = keyof typeof PANELS;

export function RouteTabs() {
  const [selected, setSelected] = useState<Name>('Route');
  return (
    <div className="stack">
      <Tabs
        label="Day three"
        names={Object.keys(PANELS) as Name[]}
        selected={selected}
        onSelect={setSelected}
      >
        <p className="surface card">{PANELS[selected]}</p>
      </Tabs>
    </div>
  );
}
