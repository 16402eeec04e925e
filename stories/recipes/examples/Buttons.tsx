import { useState } from 'react';
import { Button } from '../Button';
import '../../support/layout.css';

export function Buttons() {
  const [last, setLast] = useState('Press one.');
  const [isUploading, setIsUploading] = useState(false);

  function upload() {
    setIsUploading(true);
    setLast('Uploading…');
    setTimeout(() => {
      setIsUploading(false);
      setLast('Uploaded');
    }, 2000);
  }

  return (
    <div className="stack snug">
      <div className="row">
        <Button variant="primary" onPress={({ pointerType }) => setLast(`Saved by ${pointerType}`)}>
          Save
        </Button>
        <Button onPress={({ pointerType }) => setLast(`Canceled by ${pointerType}`)}>Cancel</Button>
        <Button pending={isUploading} onPress={upload}>
          Upload
        </Button>
        <Button disabled onPress={() => setLast('Deleted')}>
          Delete
        </Button>
      </div>
      <output className="quiet">{last}</output>
    </div>
  );
}
