// The text of a Code panel: some files, all that they import, and the packages to install.

/** The text of each file, by its path from `stories`. */
export type Sources = Record<string, string>;

const IMPORT = /(?<=^(?:import|(?:import|export|\}).* from) ')[^']+(?=';$)/gm;

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);
const isLocal = (specifier: string) => specifier.startsWith('.');
const packageOf = (specifier: string) => /^(@[^/]+\/)?[^/]+/.exec(specifier)![0];

function textOf(sources: Sources, file: string) {
  const text = sources[file];
  if (text === undefined) throw new Error(`There is no stories/${file}.`);
  return text;
}

const importsOf = (sources: Sources, file: string): string[] =>
  textOf(sources, file).match(IMPORT) ?? [];

function resolve(sources: Sources, specifier: string, from: string) {
  const path = new URL(specifier, `file:///${from}`).pathname.slice(1);
  return [`${path}.tsx`, `${path}.ts`].find((file) => file in sources) ?? path;
}

/** Some files, and then all that they import, nearest first. */
function withImports(sources: Sources, files: string[]) {
  const all = new Set(files);
  for (const file of all) {
    const specifiers = importsOf(sources, file).filter(isLocal);
    for (const specifier of specifiers) all.add(resolve(sources, specifier, file));
  }
  return [...all];
}

/** The reader has React and this package already. */
function packagesOf(sources: Sources, files: string[]) {
  const specifiers = files.flatMap((file) => importsOf(sources, file));
  const names = specifiers.filter((specifier) => !isLocal(specifier)).map(packageOf);
  return [...new Set(names)].filter((name) => !/^react(-dom|-responders)?$/.test(name));
}

/** The reader keeps all the files in one folder. */
function sectionFor(sources: Sources, file: string) {
  const flatten = (specifier: string) =>
    isLocal(specifier) ? `./${baseName(specifier)}` : specifier;
  return `/* ===== ${baseName(file)} ===== */\n\n${textOf(sources, file).replace(IMPORT, flatten)}`;
}

function instructionsFor(title: string, files: string[], packages: string[]) {
  const install = packages.length ? [`  npm install ${packages.join(' ')}`] : [];
  return files.length ? [`${title}: ${files.map(baseName).join(', ')}`, ...install] : [];
}

/** The last of `files` exports, last, the component to render. If there are others, it is only their example. */
export function panelOf(sources: Sources, files: string[]) {
  const entry = files.at(-1)!;
  const recipe = withImports(sources, files.length > 1 ? files.slice(0, -1) : files);
  const all = withImports(sources, [...recipe, entry]);
  const example = all.slice(recipe.length);
  const packages = packagesOf(sources, recipe);
  const more = packagesOf(sources, example).filter((name) => !packages.includes(name));
  const component = textOf(sources, entry)
    .match(/(?<=^export function )\w+/gm)
    ?.at(-1);
  const heading = [
    `Save each file below in one folder, and render <${component} /> from ${baseName(entry)}.`,
    ...instructionsFor('The recipe', recipe, packages),
    ...instructionsFor('Only the example', example, more),
  ];
  const comment = `/*\n${heading.map((line) => ` * ${line}\n`).join('')} */\n`;
  return { recipe, code: [comment, ...all.map((file) => sectionFor(sources, file))].join('\n') };
}
