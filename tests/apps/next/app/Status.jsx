'use client';
import { useState } from 'react';
import { Press, useEvent, useHover } from 'react-responders';

export function Status({ children }) {
  const [presses, setPresses] = useState(0);
  const hovered = useHover();
  useEvent(Press, { onPress: () => setPresses((count) => count + 1) });
  return (
    <>
      {children}
      <output>{`${presses} presses, ${hovered ? 'hovered' : 'not hovered'}`}</output>
    </>
  );
}
