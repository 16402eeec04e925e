// Storybook's own docgen finds no props on a responder, so this reads them from the exported types.
import ts from 'typescript';
import type { Plugin } from 'vite';

const ID = 'virtual:prop-tables';
const ENTRY = 'src/index.ts';

/** The control for a prop, by the first word of its type. */
const CONTROLS: Partial<Record<string, string>> = {
  boolean: 'boolean',
  number: 'number',
  Offsets: 'number',
  string: 'text',
  Exclusions: 'object',
};

function readTables() {
  const program = ts.createProgram([ENTRY], { strict: true, module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(ENTRY)!)!;
  const exported = new Map(
    checker
      .getExportsOfModule(entry)
      .map((symbol) => [symbol.name, checker.getAliasedSymbol(symbol)]),
  );
  const commentOf = (symbol: ts.Symbol) =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replaceAll('\n', ' ');

  function row(prop: ts.Symbol) {
    const type = (prop.declarations![0] as ts.PropertySignature).type!.getText();
    const fallback = prop.getJsDocTags().find(({ name }) => name === 'default')?.text?.[0]?.text;
    const options = type.match(/(?<=')\w+(?=')/g) ?? undefined;
    const control = options ? 'inline-radio' : (CONTROLS[type.split(' ')[0]!] ?? false);
    const category = prop.name.startsWith('on') ? 'Handlers' : undefined;
    const table = {
      category,
      type: { summary: type },
      defaultValue: fallback && { summary: fallback },
    };
    return [prop.name, { description: commentOf(prop), control, options, table }];
  }

  return [...exported].flatMap(([name, component]) => {
    const props = !/Injector|Script/.test(name) && exported.get(`${name}Props`);
    if (!props || !(component.flags & ts.SymbolFlags.Value)) return [];
    const argTypes = Object.fromEntries(
      checker.getDeclaredTypeOfSymbol(props).getProperties().map(row),
    );
    return [
      [
        name,
        { argTypes, parameters: { docs: { description: { component: commentOf(component) } } } },
      ],
    ];
  });
}

/** Provides, by responder, the part of a story's meta that comes from its types. */
export const propTables: Plugin = {
  name: 'prop-tables',
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load: (id) =>
    id === `\0${ID}`
      ? `export default ${JSON.stringify(Object.fromEntries(readTables()))}`
      : undefined,
};
