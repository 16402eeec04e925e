// Something to drag, and places to drop it, that log what happens.
import { Draggable, Droppable } from 'react-responders';
import { Box, log, touch, wait } from './kit.jsx';

const logEnd = ({ dropped, canceled }) =>
  log.push(dropped ? 'end dropped' : canceled ? 'end canceled' : 'end');

/** Its centre is (150, 150), unless `at` says otherwise. */
export const Source = ({ at, children, ...props }) => (
  <Draggable data="card" onDragEnd={logEnd} {...props}>
    {children ?? (
      <Box id="card" tabIndex={0} at={at}>
        Card
      </Box>
    )}
  </Draggable>
);

/** It logs only drops, unless it `logsAll`. Without `at` it wraps its children as they are. */
export function Zone({ id, at, style, logsAll, children, ...props }) {
  const hear = (word) => (event) => log.push(`${word} ${id} ${event.position}`);
  const others = logsAll && {
    onDropEnter: hear('enter'),
    onDropMove: hear('move'),
    onDropLeave: hear('leave'),
  };
  return (
    <Droppable onDrop={hear('drop')} {...others} {...props}>
      {at ? (
        <Box id={id} at={at} style={style} aria-label={id}>
          {children}
        </Box>
      ) : (
        children
      )}
    </Droppable>
  );
}

/** Its centre is (450, 200). */
export const RIGHT = [400, 100, 100, 200];

export const ALL_POSITIONS = ['before', 'on', 'after'];

/** Puts a pointer down, and lets a finger rest. */
export async function grab(device, x = 150, y = 150) {
  await device.down(x, y);
  if (device === touch) await wait(330);
}

/** Drags to a point, and does not release. */
export async function carry(device, [x, y], from = []) {
  await grab(device, ...from);
  await device.move(x, y, 4);
}

export const previewElement = () => document.querySelector('[data-drag-preview]');

export function previewBox() {
  const { left, top, width, height } = previewElement().getBoundingClientRect();
  return [left, top, width, height].map(Math.round);
}

/** The ids of the places that show as dragged over, each with its position. */
export const over = () =>
  [...document.querySelectorAll('[data-drop-over]')].map((at) => `${at.id} ${at.dataset.dropOver}`);

export const leftBehind = () =>
  document.querySelectorAll(
    '[data-dragging],[data-drag-ready],[data-drag-preview],[data-drop-over]',
  ).length;
