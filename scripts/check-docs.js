// Checks that the manual's tables are what the TSDoc says, that every link leads somewhere, and that every export
// is in the reference. With `--write` it brings the tables up to date.
//
// A table stands between `<!-- props: Press -->` or `<!-- fields: DropEvent -->` and `<!-- end -->`. With `own`
// after the name, it leaves out what the type inherits.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { readApi } from './api.js';
import { PAGES } from './examples.js';

const api = readApi();
const problems = [];

const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;
const CELLS = {
  name: ({ name }) => code(name),
  Type: ({ type }) => code(type),
  Gets: ({ type }) => (type.startsWith('()') ? '' : code(/: (.*)\) =>/.exec(type)[1])),
  Default: (row) => row.default ?? '',
  Meaning: ({ description }) => description,
};

function tableOf(rows, heading, columns) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const body = rows.map((row) => line(['name', ...columns].map((column) => CELLS[column](row))));
  const head = [heading, ...columns];
  return rows.length ? [line(head), line(head.map(() => '-')), ...body].join('\n') : '';
}

function tablesFor(kind, name, isOwn) {
  const isWanted = (row) =>
    isOwn
      ? [name, `${name}Props`].includes(row.from)
      : !/^(children|type)$/.test(row.name) || /^[a-z]/.test(name);
  const rows = api[name].rows.filter(
    (row) => isWanted(row) && (row.from !== 'EventData' || name === 'EventData'),
  );
  for (const row of rows) if (!row.description) problems.push(`${name}.${row.name} has no TSDoc.`);
  if (kind === 'fields') return tableOf(rows, 'Field', ['Type', 'Meaning']);
  const isHandler = (row) => /^on[A-Z]/.test(row.name);
  return [
    tableOf(rows.filter(isHandler), 'Handler', ['Gets', 'Meaning']),
    tableOf(
      rows.filter((row) => !isHandler(row)),
      /^[a-z]/.test(name) ? 'Argument' : 'Prop',
      ['Type', 'Default', 'Meaning'],
    ),
  ].join('\n\n');
}

async function checkTables(page) {
  const text = readFileSync(page, 'utf8');
  const filled = text.replace(
    /(<!-- (props|fields): (\w+)( own)? -->).*?<!-- end -->/gs,
    (_, start, kind, name, isOwn) => `${start}\n\n${tablesFor(kind, name, isOwn)}\n\n<!-- end -->`,
  );
  const wanted = await format(filled, { ...(await resolveConfig(page)), filepath: page });
  if (process.argv.includes('--write')) writeFileSync(page, wanted);
  else if (wanted !== text) problems.push(`${page} is out of date. Run npm run docs.`);
}

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-'),
  );

const linked = new Set(['README.md']);

function checkLinks(page) {
  for (const [, link] of proseOf(page).matchAll(/\]\((?!https:)([^)]*)\)/g)) {
    const [file, anchor] = link.split('#');
    const target = file ? path.join(path.dirname(page), file) : page;
    if (file) linked.add(target);
    const isGood = existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
    if (!isGood) problems.push(`${page} links to ${link}, which is not there.`);
  }
}

for (const page of PAGES) await checkTables(page);
PAGES.forEach(checkLinks);
for (const page of PAGES) if (!linked.has(page)) problems.push(`No page links to ${page}.`);
const index = readFileSync('docs/README.md', 'utf8');
for (const [name, { isValue }] of Object.entries(api)) {
  if (isValue && !new RegExp(`\\b${name}\\b`).test(index))
    problems.push(`docs/README.md does not list ${name}.`);
}

console.log(
  [...new Set(problems)].join('\n') || `The tables and links of ${PAGES.length} pages are right.`,
);
process.exitCode = problems.length ? 1 : 0;
