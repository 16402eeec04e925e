import { Landscape } from '../../support/Landscape';
import { PictureViewer } from '../PictureViewer';
import '../../support/layout.css';

export function LakePicture() {
  return (
    <div className="stack">
      <PictureViewer label="A boat on a mountain lake">
        <Landscape time="dawn" />
      </PictureViewer>
      <p className="quiet">
        Pinch, drag or double press. On the picture, <kbd>+</kbd> and <kbd>-</kbd> zoom, the arrows
        move it, and <kbd>0</kbd> shows it whole.
      </p>
    </div>
  );
}
