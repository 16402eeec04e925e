import type { Meta } from '@storybook/react-vite';
import tables from 'virtual:prop-tables';

/**
 * The meta of a responder's or a hook's page: its table, its example, and a control for each of `args`. Give only
 * those whose effect the playground shows.
 */
export function reference(name: string, args: Record<string, unknown>): Meta {
  const { description, rows, example } = tables[name]!;
  const argTypes = rows.map((row) => {
    const options = row.type.match(/(?<=')\w+(?=')/g) ?? undefined;
    const control = options
      ? { type: Array.isArray(args[row.name]) ? 'inline-check' : 'inline-radio' }
      : undefined;
    const table = {
      category: /^on[A-Z]/.test(row.name) ? 'Handlers' : undefined,
      type: { summary: row.type },
      defaultValue: row.default && { summary: row.default },
    };
    const isChoice = !!control && !row.type.includes('boolean');
    return [
      row.name,
      {
        description: row.description,
        table,
        ...(row.name in args ? isChoice && { control, options } : { control: false }),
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
