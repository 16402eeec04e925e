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

/** Warns of each prop that should be a boolean, but is given a handler or some text. */
export function checkFlags(owner: string, props: object, names: string[]): void {
  for (const name of names) {
    const value: unknown = Reflect.get(props, name);
    if (!value || value === true) continue;
    warn(`<${owner}>: ${name} is ${show(value)}, which counts as true. Pass true or false.`);
  }
}

export function checkDefinition(definition: {
  displayName?: unknown;
  on?: object;
  attributes?: object;
}): void {
  for (const [handler, name] of Object.entries(definition.attributes ?? {})) {
    if (/^on[A-Z]/.test(handler) && typeof name === 'string' && /^[a-z_][\w.:-]*$/i.test(name))
      continue;
    throw new TypeError(
      `createResponder: ${String(definition.displayName)} has ${show(name)} as attributes.${handler}. ` +
        "Give an attribute's name under a handler's name, such as { onHoldChange: 'data-held' }.",
    );
  }
  for (const [type, handler] of Object.entries(definition.on ?? {})) {
    if (typeof handler !== 'function' || /^on[A-Z]/.test(type)) {
      throw new TypeError(
        `createResponder: ${String(definition.displayName)} has ${show(handler)} as on.${type}. ` +
          'Give a function under the name of a native event, such as pointerdown.',
      );
    }
  }
}

/** Responders of two copies know nothing of each other. */
export function checkOneCopy(): void {
  // A server may load one copy for each of its layers.
  if (typeof window === 'undefined') return;
  const key = Symbol.for('react-responders');
  if (!Reflect.has(globalThis, key)) Reflect.set(globalThis, key, said);
  if (Reflect.get(globalThis, key) === said) return;
  warn(
    'two copies of this package are loaded, and the hooks of one cannot hear the responders of the ' +
      'other. Run `npm dedupe`, or make it a peer dependency of the library that brings its own.',
  );
}
