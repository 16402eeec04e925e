import type { ReactNode } from 'react';
import { Pressable } from 'react-responders';

/** The same with Tailwind 4, whose `data-*` variants need no configuration. */
export function TailwindButton(props: { onPress: () => void; children: ReactNode }) {
  return (
    <Pressable onPress={props.onPress} minHitSize={44}>
      <button
        type="button"
        className="rounded-lg bg-indigo-700 px-4 py-2 text-white data-focus-visible:ring-2 data-hovered:bg-indigo-600 data-pressed:scale-95"
      >
        {props.children}
      </button>
    </Pressable>
  );
}
