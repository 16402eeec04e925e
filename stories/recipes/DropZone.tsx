import { useState } from 'react';
import { Droppable } from 'react-responders';
import './DropZone.css';
import { describeRejected } from './describeRejected';

const TYPES = 'image/*,.pdf';

/** It only lists the files. A file that is dropped beside it does not replace the page. */
export function DropZone() {
  const [names, setNames] = useState<string[]>([]);
  const [refusal, setRefusal] = useState('');

  function add(files: File[]) {
    setNames((old) => [...old, ...files.map((file) => file.webkitRelativePath || file.name)]);
    setRefusal('');
  }

  return (
    <Droppable
      files={TYPES}
      folders
      onDrop={({ files }) => add(files)}
      onDropReject={({ rejected }) => setRefusal(describeRejected(rejected))}
    >
      <div className="drop-zone">
        <p>Drop pictures, PDFs or a folder of them here</p>
        {/* The plain alternative, for keys, screen readers and phones. */}
        <label>
          Choose files
          <input
            type="file"
            multiple
            accept={TYPES}
            onChange={({ target }) => add([...(target.files ?? [])])}
          />
        </label>
        <output>{names.join(', ') || 'No files yet.'}</output>
        <p role="alert">{refusal}</p>
      </div>
    </Droppable>
  );
}
