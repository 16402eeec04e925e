// The import rules of `src`. docs/internals/architecture.md gives their reasons.

/** The responders that are made of others, and of which. */
const PARTS = {
  pressable: 'press|hover|focus',
  'modal-scope': 'dismiss|focus-scope',
  draggable: 'drag',
};

const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    rule(
      'no-circles',
      'No files import each other in a circle, types included.',
      {},
      { circular: true },
    ),
    rule(
      'dom-stands-alone',
      'dom/ knows nothing of React or of the rest.',
      { path: '^src/dom/' },
      { pathNot: '^src/dom/' },
    ),
    rule(
      'dev-stands-alone',
      'dev/ only formats and checks values.',
      { path: '^src/dev/' },
      { pathNot: '^src/dev/' },
    ),
    rule(
      'runtime-knows-no-responder',
      'The runtime imports only dom/ and dev/.',
      { path: '^src/runtime/' },
      { path: '^src/', pathNot: '^src/(runtime|dom|dev)/' },
    ),
    rule(
      'services-know-no-responder',
      'A service imports dom/, dev/, the runtime and other services.',
      { path: '^src/services/' },
      { path: '^src/', pathNot: '^src/(services|runtime|dom|dev)/' },
    ),
    rule(
      'responders-know-no-hook-or-tool',
      'A responder imports dom/, dev/, the runtime and services.',
      { path: '^src/responders/' },
      { path: '^src/', pathNot: '^src/(responders|services|runtime|dom|dev)/' },
    ),
    rule(
      'no-import-between-responders',
      'Move what two responders share into a service.',
      {
        path: '^src/responders/([^/]+)/',
        pathNot: `^src/responders/(${Object.keys(PARTS).join('|')})/`,
      },
      { path: '^src/responders/', pathNot: '^src/responders/$1/' },
    ),
    ...Object.entries(PARTS).map(([whole, parts]) =>
      rule(
        `${whole}-imports-only-its-parts`,
        'Move what two responders share into a service.',
        { path: `^src/responders/${whole}/` },
        { path: '^src/responders/', pathNot: `^src/responders/(${whole}|${parts})/` },
      ),
    ),
    rule(
      'tree-through-its-index',
      "Only runtime/tree knows React's tree, and it hands out no fiber.",
      { pathNot: '^src/runtime/tree/' },
      { path: '^src/runtime/tree/', pathNot: '/index\\.ts$' },
    ),
    rule(
      'hooks-know-no-responder',
      'A hook imports dom/, dev/, the runtime and services.',
      { path: '^src/hooks/' },
      { path: '^src/', pathNot: '^src/(hooks|services|runtime|dom|dev)/' },
    ),
    rule(
      'no-deep-import',
      'Import the runtime and each service through its index.ts.',
      { path: '^src/(services/[^/]+|[^/]+)' },
      { path: '^src/(runtime|services/[^/]+)/', pathNot: ['^src/$1/', '/index\\.ts$'] },
    ),
    rule(
      'no-dependency',
      'The package has no run-time dependency.',
      {},
      { pathNot: ['^src/', '^node_modules/(@types/)?react(-dom)?/'] },
    ),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
