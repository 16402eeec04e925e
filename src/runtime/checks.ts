// Development-time checks. Callers guard them with `process.env.NODE_ENV`, so production drops them.

const said = /* @__PURE__ */ new Set<string>();

/** Warns once for each message, however many responders earn it. */
export function warn(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  console.warn(`react-responders: ${message}`);
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `the function ${value.name || '(anonymous)'}`;
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value ? 'an object' : String(value);
}

export function checkHandlers(owner: string, props: object): void {
  for (const [name, value] of Object.entries(props)) {
    if (/^on[A-Z]/.test(name) && value && typeof value !== 'function') {
      warn(`${owner}: ${name} is ${show(value)}. Pass a function, or leave it out.`);
    }
  }
}

export function checkDefinition(definition: { displayName?: unknown; on?: object }): void {
  for (const [type, handler] of Object.entries(definition.on ?? {})) {
    if (typeof handler !== 'function' || /^on[A-Z]/.test(type)) {
      throw new TypeError(
        `createResponder: ${String(definition.displayName)} has ${show(handler)} as on.${type}. ` +
          'Give a function under the name of a native event, such as pointerdown.',
      );
    }
  }
}
