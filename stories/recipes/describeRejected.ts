import type { DropRejectEvent } from 'react-responders';

const REASONS: Record<string, string | undefined> = {
  type: 'is not of a type that is taken here',
  folder: 'is a folder with no files',
  'too many': 'is part of a drop of too many files',
  unreadable: 'is part of a drop that could not be read',
};

/** Says why files were refused, for a Droppable that has `folders`. */
export function describeRejected([first, ...others]: DropRejectEvent['rejected']) {
  const more = others.length ? ` ${others.length} more could not be added either.` : '';
  return `“${first!.name}” ${REASONS[first!.reason] ?? 'was refused'}.${more}`;
}
