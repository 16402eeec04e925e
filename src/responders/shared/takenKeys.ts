// One key stroke does one thing: an Escape that cancels a drag does not also close the dialog.

const taken = /* @__PURE__ */ new WeakSet<KeyboardEvent>();

export function takeKey(event: KeyboardEvent): void {
  taken.add(event);
  event.preventDefault();
}

export const isTaken = (event: KeyboardEvent): boolean => taken.has(event);
