// Reads the public API from its types and TSDoc, for the reference's tables and for Storybook's.
import ts from 'typescript';

const ENTRY = 'src/index.ts';

/** Gives, for each export, its `description` and its `rows`: a type's fields, or a function's arguments. */
export function readApi() {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext };
  const program = ts.createProgram([ENTRY], options);
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(ENTRY));
  const exported = new Map(
    checker
      .getExportsOfModule(entry)
      .map((symbol) => [symbol.name, checker.getAliasedSymbol(symbol)]),
  );
  const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
  const commentOf = (symbol) =>
    oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

  function rowOf(symbol, prefix = '') {
    const written = oneLine(symbol.declarations[0].type.getText());
    const fallback = symbol.getJsDocTags().find(({ name }) => name === 'default');
    return {
      name: prefix + symbol.name,
      type: written
        .replace(/^\| | \| undefined$/g, '')
        .replace(/^\((\([^=]*\) => [^()|]*)\)$/, '$1'),
      default: fallback && ts.displayPartsToString(fallback.text),
      description: commentOf(symbol),
      /** The type that declares it, which may be one that is extended. */
      from: symbol.declarations[0].parent.name?.text,
    };
  }

  const fieldsOf = (type, prefix) => type.getProperties().map((field) => rowOf(field, prefix));

  function argumentsOf(symbol) {
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    return (signature?.parameters ?? []).flatMap((parameter) => {
      const isOptions = /Options$/.test(parameter.declarations[0].type.getText());
      const type = checker.getTypeOfSymbol(parameter).getNonNullableType();
      return isOptions ? fieldsOf(type, 'options.') : rowOf(parameter);
    });
  }

  function rowsOf(name, symbol) {
    if (/^[a-z]/.test(name)) return argumentsOf(symbol);
    const fields = symbol.flags & ts.SymbolFlags.Value ? exported.get(`${name}Props`) : symbol;
    const type = fields && checker.getDeclaredTypeOfSymbol(fields);
    return type?.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? fieldsOf(type) : [];
  }

  /** The rows are read only when asked for. */
  const describe = ([name, symbol]) => [
    name,
    {
      description: commentOf(symbol),
      isValue: !!(symbol.flags & ts.SymbolFlags.Value),
      get rows() {
        return rowsOf(name, symbol);
      },
    },
  ];
  return Object.fromEntries([...exported].map(describe));
}

/** The reference page of a responder or a hook. */
export const pageOf = (name) =>
  `docs/reference/${name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()}.md`;
