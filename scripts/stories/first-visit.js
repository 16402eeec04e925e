/** What the bottom panel must show, and keys that must work with no click into the story. */
export const FIRST_VISITS = [
  { id: 'task-board--app', panel: 'TaskBoard.tsx', keys: ['Control', 'k'], shown: '[role=dialog]' },
  { id: 'recipes--menu', panel: 'Menu.tsx', keys: ['Tab'], shown: '[aria-haspopup]:focus' },
  {
    id: 'responders-press--playground',
    panel: 'onLongPress',
    keys: ['Tab'],
    shown: '.stage :focus',
  },
];

/** Opens a story in Storybook's own frame, in a browser that has never been there. */
export async function checkFirstVisit(page, url, { id, panel, keys, shown }) {
  const problems = [];
  const options = { timeout: 15_000 };
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(`${url}/index.html?path=/story/${id}`);
  const story = await page.waitForFrame((frame) => frame.url().includes('iframe.html'));
  await story.waitForSelector('.stage');

  const isInPanel = (text) =>
    document.querySelector('#storybook-panel-root')?.innerText.includes(text);
  await page
    .waitForFunction(isInPanel, options, panel)
    .catch(() => problems.push(`The bottom panel does not show "${panel}".`));

  const sections = await page.$$eval('[data-item-id]:not([data-parent-id])', (all) =>
    all.map(({ dataset }) => dataset.itemId),
  );
  if (sections[1] !== 'core')
    problems.push(`The sidebar does not lead with the core: ${sections}.`);
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.toReversed()) await page.keyboard.up(key);
  await story
    .waitForSelector(shown, options)
    .catch(() => problems.push(`${keys.join('+')} did not bring up ${shown}.`));
  return problems;
}
