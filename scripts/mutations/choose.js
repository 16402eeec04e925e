// Chooses one-line changes to the rules, from a seed, spread over the folders of the services and the responders.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

/** Each kind gives the node to replace and its new text, or nothing where it does not apply. */
const KINDS = {
  'a flipped condition': (node) =>
    ts.isIfStatement(node) && [node.expression, `!(${node.expression.getText()})`],
  'a dropped guard': (node) =>
    ts.isIfStatement(node) &&
    (ts.isReturnStatement(node.thenStatement) || ts.isContinueStatement(node.thenStatement)) && [
      node.expression,
      'false',
    ],
  'a changed limit': (node) =>
    ts.isVariableDeclaration(node) &&
    /^[A-Z_]+$/.test(node.name.getText()) &&
    !!node.initializer &&
    ts.isNumericLiteral(node.initializer) && [node.initializer, `${node.initializer.text} * 10`],
};

function randomFrom(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48_271 + 11) % 2_147_483_647;
    return state % below;
  };
}

function changesIn(file) {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), 'ESNext', true);
  const changes = [];
  function visit(node) {
    for (const [kind, change] of Object.entries(KINDS)) {
      const [old, text] = change(node) || [];
      if (!old || /\n|process\.env/.test(old.getText())) continue;
      const line = source.getLineAndCharacterOfPosition(old.getStart()).line + 1;
      changes.push({ kind, file, line, start: old.getStart(), was: old.getText(), text });
    }
    ts.forEachChild(node, visit);
  }
  visit(source);
  return changes;
}

function changesUnder(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  return files.sort().flatMap((name) => changesIn(`${folder}/${name}`));
}

export function chooseChanges(seed, count) {
  const random = randomFrom(seed);
  const folders = ['src/services', 'src/responders']
    .flatMap((parent) => readdirSync(parent).map((name) => `${parent}/${name}`))
    .map((folder) => ({ folder, changes: changesUnder(folder) }))
    .filter(({ changes }) => changes.length);
  const kinds = Object.keys(KINDS);
  return Array.from({ length: count }, (_, index) => {
    const { folder, changes } = folders[index % folders.length];
    const ofKind = changes.filter(({ kind }) => kind === kinds[index % kinds.length]);
    const choices = ofKind.length ? ofKind : changes;
    return { number: index + 1, folder, ...choices[random(choices.length)] };
  });
}
