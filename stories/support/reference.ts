import type { Meta } from '@storybook/react-vite';
import tables from 'virtual:prop-tables';

/** The control for a prop that takes one of some words. Where it may be a boolean or be left out, so may the control. */
function choicesFor({ type }: { type: string }, initial: unknown) {
  const words = type.match(/(?<=')\w+(?=')/g);
  if (!words) return undefined;
  if (Array.isArray(initial)) return { control: { type: 'inline-check' }, options: words };
  const mapping = {
    ...(initial === undefined && { unset: undefined }),
    ...(type.includes('boolean') && { false: false, true: true }),
  };
  return {
    control: { type: 'inline-radio' },
    options: [...Object.keys(mapping), ...words],
    mapping,
  };
}

/**
 * The meta of a responder's or a hook's page: its table, its example, and a control for each of `args`. Give only
 * those whose effect the playground shows.
 */
export function reference(name: string, args: Record<string, unknown>): Meta {
  const { description, rows, example } = tables[name]!;
  const argTypes = rows.map((row) => {
    const table = {
      category: /^on[A-Z]/.test(row.name) ? 'Handlers' : undefined,
      type: { summary: row.type },
      defaultValue: row.default && { summary: row.default },
    };
    return [
      row.name,
      {
        description: row.description,
        table,
        ...(row.name in args ? choicesFor(row, args[row.name]) : { control: false }),
      },
    ];
  });
  return {
    args,
    argTypes: Object.fromEntries(argTypes),
    parameters: {
      options: { selectedPanel: 'addon-controls' },
      docs: { description: { component: description }, source: { code: example, language: 'tsx' } },
    },
  };
}

/** The id of the docs page that has an export's table, if one has. */
export function docsPageOf(name: string): string | undefined {
  if (/^use/.test(name)) return `hooks-${tables[name] ? name.toLowerCase() : 'state-hooks'}--docs`;
  return /^[A-Z]/.test(name) && tables[name] ? `responders-${name.toLowerCase()}--docs` : undefined;
}
