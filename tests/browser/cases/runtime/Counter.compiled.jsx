// The test bundle runs this file through the React Compiler.
import { useState } from 'react';
import { Hover, Press, useEvent, useHover } from 'react-responders';

export function Counter({ children }) {
  const [count, setCount] = useState(0);
  const hovered = useHover();
  useEvent(Press, { onPress: () => setCount(count + 1) });
  return (
    <output id="counter" title={`${count} ${hovered}`}>
      <Press>
        <Hover>{children}</Hover>
      </Press>
    </output>
  );
}
