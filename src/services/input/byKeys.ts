// Whether a change of the page answers a key or a screen reader, however late it comes.
import { currentEvent } from '../../dom/events.js';
import { readService } from '../../runtime/index.js';
import { inputHistory } from './history.js';
import { modality, modalityAt, showsRing } from './lastDevice.js';
import { inputCounts } from './latestInput.js';

/** Whether the user's last input was a key or a screen reader's. `focused` is the element that had focus then. */
export function followsKeyOrScreenReader(focused: Element | undefined): boolean {
  const { lastContact, isKeyUp } = readService(inputHistory);
  // A shortcut counts too, though it leaves the modality as it is.
  if (isKeyUp !== undefined && lastContact?.stroke !== inputCounts.strokes) return true;
  const { navigatingWith } = readService(modality);
  if (navigatingWith) return showsRing(navigatingWith);
  // We were not listening yet. The event being handled may tell, or else the browser knows.
  const event = currentEvent();
  if (event?.type.startsWith('key')) return true;
  if (event?.type === 'click') return !(event as MouseEvent).detail;
  return !!focused && showsRing(modalityAt(focused));
}
