// Views and steps that several case files share.
import { FocusScope, useHotkeys } from 'react-responders';
import { Box, expect, focusedId, keys, log, say, wait } from './kit.jsx';

export const page = (scope) => (
  <>
    <button id="before" />
    {scope}
    <Box as="button" id="after" at={[400, 300]} onFocus={say('page')} />
  </>
);

export const trap = (children, props) => (
  <FocusScope contain autoFocus {...props}>
    {children}
  </FocusScope>
);

export async function tab(stroke, times) {
  const seen = [];
  while (seen.length < times) {
    await keys.press(stroke);
    await wait(20);
    seen.push(focusedId());
  }
  return seen;
}

export async function expectTabs(stroke, ...ids) {
  const seen = await tab(stroke, ids.length);
  await expect(() => [stroke, ...seen], [stroke, ...ids]);
}

export const end = ({ diffX, diffY, canceled, pointerType }) =>
  log.push(
    `${canceled ? 'canceled' : 'end'} ${Math.round(diffX)},${Math.round(diffY)} ${pointerType}`,
  );

export const list = (children) => (
  <Box id="list" at={[0, 0, 600, 400]} style={{ overflow: 'auto' }}>
    {children}
  </Box>
);

export const tall = <div style={{ height: 2000 }} />;

export function Hotkeys({ shortcuts, disabled, children }) {
  useHotkeys(shortcuts, { disabled });
  return children;
}
