import { readApi } from '../api.js';

const api = readApi();

const textsOf = (page, selector) =>
  page.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent));

/** The page of the state hooks has a story for each, whose code must call that very hook. */
async function checkEachHook(page) {
  const stories = '.sb-anchor:has(> h3)';
  await page.$$eval(
    `${stories} .docblock-code-toggle:not(.docblock-code-toggle--expanded)`,
    (all) => all.forEach((toggle) => toggle.click()),
  );
  await page.waitForFunction(
    (selector) =>
      [...document.querySelectorAll(selector)].every(
        (story) => story.querySelector('pre')?.textContent,
      ),
    {},
    stories,
  );
  const shown = await page.$$eval(stories, (all) =>
    all.map((story) => ['h3', 'pre'].map((part) => story.querySelector(part).textContent)),
  );
  const wrong = shown.filter(([hook, code]) => !code.includes(`${hook}()`));
  return shown.length
    ? wrong.map(([hook]) => `"Show code" of ${hook} does not call it.`)
    : ['It has no stories.'];
}

/** A docs page must show an example that can be pasted, and a table of the export itself. */
export async function checkDocs(page, { title }) {
  if (title === 'Introduction') return [];
  const subject = title.split('/')[1];
  const problems = [];

  const hooks = Object.keys(api).filter((name) => name.startsWith('use'));
  const rows = api[subject === 'useShortcuts' ? 'ShortcutInfo' : subject]?.rows;
  const wanted = rows?.map(({ name }) => name) ?? hooks;
  const listed = await textsOf(
    page,
    '.docblock-argstable-body td:first-child:not([colspan]) > span:first-child',
  );
  const strays = listed.filter((name) => !wanted.includes(name.replace('()', '')));
  if (!listed.length) problems.push('Its table is empty.');
  if (strays.length) problems.push(`Its table lists ${strays}, which ${subject} does not have.`);

  await page.click('.docblock-code-toggle');
  await page.waitForSelector('.docs-story + * pre');
  const [code] = await textsOf(page, '.docs-story + * pre');
  const imported = /import \{([^}]*)\} from 'react-responders'/.exec(code)?.[1].match(/\w+/g) ?? [];
  if (!imported.some((name) => name === subject || wanted.includes(name)))
    problems.push(`"Show code" does not import ${subject}: ${code.slice(0, 80)}`);
  return subject === 'State hooks' ? [...problems, ...(await checkEachHook(page))] : problems;
}
