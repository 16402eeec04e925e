import { useEffect } from 'react';
import { Drag, Keyboard, Press } from 'react-responders';
import { log, say } from '../log.js';

const place = { position: 'fixed', left: 100, top: 100, width: 200, height: 200 };

export const PressedBox = () => (
  <Press onPressChange={say('pressed')} onPress={say('press')}>
    <div id="box" role="button" tabIndex={0} style={place} />
  </Press>
);

export const DraggedBox = () => (
  <Drag
    onDragStart={say('start')}
    onDragEnd={({ canceled }) => log.push(canceled ? 'canceled' : 'end')}
  >
    <div id="box" style={place} />
  </Drag>
);

const SHORTCUTS = ['Ctrl+Z', 'Ctrl+Y', 'Ctrl+A', 'Ctrl+1', '?', '@'];

export function Shortcuts() {
  useEffect(() => document.getElementById('box').focus(), []);
  return (
    <Keyboard shortcuts={Object.fromEntries(SHORTCUTS.map((name) => [name, say(name)]))}>
      <div id="box" tabIndex={0} style={place} />
    </Keyboard>
  );
}
