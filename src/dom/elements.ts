// Kinds of control.
import { closest, matches } from './flat.js';

export const LINK = 'a[href],area[href]';

/** What the browser acts on for a click. */
export const NATIVE_CONTROL = 'a[href],button,input,select,textarea,label,summary';

/** What takes input of its own. */
export const CONTROL =
  'a[href],button,input,select,textarea,label,summary,video[controls],audio[controls],' +
  '[contenteditable],[role=button],[role=link],[role=option],[tabindex]:not([tabindex="-1"])';

const INPUTS_WITHOUT_TYPING = /^(button|submit|reset|image|checkbox|radio|range|color|file)$/;

/** Whether an element is in an editor: `contenteditable`, an EditContext, or a `designMode` document. */
export function isRichText(element: Element): boolean {
  if (Reflect.get(element, 'editContext') || element.ownerDocument.designMode === 'on') return true;
  // jsdom has no `isContentEditable`.
  const editor = closest(element, '[contenteditable]');
  return (
    (element as Partial<HTMLElement>).isContentEditable ??
    (!!editor && editor.getAttribute('contenteditable') !== 'false')
  );
}

/** Whether keys type into an element. In an open customizable `<select>`, an option has the focus. */
export function isField(element: Element): boolean {
  const { localName, type } = element as HTMLInputElement;
  if (localName === 'input') return !INPUTS_WITHOUT_TYPING.test(type);
  return isRichText(element) || !!closest(element, 'textarea,select');
}

/** The control of the label that an element is in. */
export const labelledBy = (element: Element): Element | null | undefined =>
  (closest(element, 'label') as HTMLLabelElement | undefined)?.control;

/** What an element is disabled with. A label goes by its control, but a link or a button in it does not. */
export function subjectOf(element: Element): Element {
  const isLabel = closest(element, CONTROL)?.localName === 'label';
  return (isLabel && labelledBy(element)) || element;
}

export const isNativelyDisabled = (subject: Element): boolean =>
  !!closest(subject, ':disabled:not(fieldset)');

const CLICKED_BY_ENTER =
  'a[href],button,summary,input:is([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color])';

/** Whether the browser itself clicks an element for Enter or Space. */
export function isClickedByKey(key: string | undefined, element: Element): boolean {
  if (key === 'Enter') return matches(element, CLICKED_BY_ENTER);
  if (key !== ' ' || element.localName === 'a') return false;
  return matches(element, `${CLICKED_BY_ENTER},[type=checkbox],[type=radio]`);
}

/** Whether arrows, Home and End work an element. */
export const usesArrows = (element: Element): boolean =>
  matches(element, 'input[type=range],input[type=radio],video,audio');
