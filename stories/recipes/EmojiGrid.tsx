import { useState } from 'react';
import { FocusGroup, Pressable } from 'react-responders';
import './EmojiGrid.css';

const ROWS = [
  { Apple: '🍎', Banana: '🍌', Cherries: '🍒', Grapes: '🍇', Lemon: '🍋', Peach: '🍑' },
  { Bee: '🐝', Crab: '🦀', Fox: '🦊', Octopus: '🐙', Owl: '🦉', Turtle: '🐢' },
  { Cactus: '🌵', Clover: '🍀', Mushroom: '🍄', Sunflower: '🌻', Tree: '🌳', Tulip: '🌷' },
  { Bicycle: '🚲', Canoe: '🛶', Rocket: '🚀', Train: '🚂' },
];

/**
 * The arrows go by rows and cells, and typing goes by their names. It has every key of the W3C's layout grid, but
 * for the optional wrap from one column into the next.
 */
export function EmojiGrid() {
  const [picked, setPicked] = useState('');
  return (
    <div className="emoji-grid">
      <FocusGroup orientation="table" wrap="flow" typeahead>
        <div role="grid" aria-label="Emoji">
          {ROWS.map((row, index) => (
            <div key={index} role="row">
              {Object.entries(row).map(([name, emoji]) => (
                <div key={name} role="gridcell" aria-selected={name === picked}>
                  <Pressable onPress={() => setPicked(name)}>
                    <button type="button" aria-label={name}>
                      {emoji}
                    </button>
                  </Pressable>
                </div>
              ))}
            </div>
          ))}
        </div>
      </FocusGroup>
      <output>{picked ? `${picked} picked` : 'Pick one, or type its name.'}</output>
    </div>
  );
}
