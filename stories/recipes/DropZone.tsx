import { useState } from 'react';
import { Droppable } from 'react-responders';

const TYPES = 'image/*,.pdf';

/** It only lists the files. A file that is dropped beside it does not replace the page. */
export function DropZone() {
  const [names, setNames] = useState<string[]>([]);
  const add = (files: File[]) => setNames([...names, ...files.map(({ name }) => name)]);
  return (
    <div className="stack">
      <Droppable files={TYPES} onDrop={({ files }) => add(files)}>
        <div className="drop-zone">
          <p>Drop pictures or PDFs here</p>
          {/* The plain alternative, for keys, screen readers and phones. */}
          <label className="button">
            Choose files
            <input
              type="file"
              multiple
              accept={TYPES}
              className="unseen"
              onChange={({ target }) => add([...(target.files ?? [])])}
            />
          </label>
        </div>
      </Droppable>
      <output className="quiet">{names.join(', ') || 'No files yet.'}</output>
    </div>
  );
}
