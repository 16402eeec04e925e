import { isField } from '../../dom/elements.js';
import { modalityAt } from '../input/index.js';

/** Whether focusing an element now would bring up a phone's keyboard. */
export const opensKeyboard = (element: Element): boolean =>
  modalityAt(element) === 'touch' && isField(element);
