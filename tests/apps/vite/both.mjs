// A Press that is reached by `require`, under an observer that is reached by `import`.
import { createElement, useState } from 'react';
import * as imported from 'react-responders';
import required from './required.cjs';

export function Both() {
  const [heard, setHeard] = useState(0);
  imported.useEvent(imported.Press, { onPress: () => setHeard(heard + 1) });
  return createElement(required.main.Press, null, createElement('button', null, `Heard ${heard}`));
}
