/** What the handlers of the scene have been told, in order. */
export const log = [];

/** A handler that logs a word, with its argument if that is a boolean. */
export const say = (word) => (value) =>
  void log.push(typeof value === 'boolean' ? `${word} ${value}` : word);
