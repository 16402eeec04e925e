// Fast Refresh as a dev server runs it. Import this before React DOM, which looks for it as it loads.
import { transformSync } from '@babel/core';
import refreshPlugin from 'react-refresh/babel';
import runtime from 'react-refresh/runtime';

runtime.injectIntoGlobalHook(globalThis);

export const refresh = () => runtime.performReactRefresh();

/** Runs one version of the module `id`, with `scope` in place of its imports. Returns its `App`. */
export function evaluate(id, source, scope) {
  // The plugin resets a component's state on every edit unless it sees where its hooks come from.
  const imports = `const { ${Object.keys(scope)} } = scope;`;
  const { code } = transformSync(`${imports}\n${source}`, {
    configFile: false,
    babelrc: false,
    plugins: [[refreshPlugin, { skipEnvCheck: true, emitFullSignatures: true }]],
  });
  const names = {
    scope,
    $RefreshReg$: (type, name) => runtime.register(type, `${id} ${name}`),
    $RefreshSig$: runtime.createSignatureFunctionForTransform,
  };
  return new Function(...Object.keys(names), `${code}\nreturn App;`)(...Object.values(names));
}
