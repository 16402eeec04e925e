// The kinds of element: controls, fields, what can take focus, and what uses keys itself.
import { closest, matches, parentOf } from './flat.js';
import { isGuard } from './focus.js';
import { hasInertAttribute } from './topLayer.js';
import { isVisible } from './visibility.js';

export const LINK = 'a[href],area[href]';

/** What the browser acts on for a click. */
export const NATIVE_CONTROL = 'a[href],button,input,select,textarea,label,summary';

/** Roles that make a control of an element with any `tabindex`. A group gives all its items but one -1. */
const ROLES_OF_CONTROLS =
  'checkbox radio switch tab menuitem menuitemcheckbox menuitemradio slider spinbutton textbox searchbox combobox';

const MEDIA = 'video,audio';

/** What takes input of its own. */
export const CONTROL =
  NATIVE_CONTROL +
  ',video[controls],audio[controls],[contenteditable],[role=button],[role=link],[role=option],' +
  '[tabindex]:not([tabindex="-1"])' +
  /* @__PURE__ */ ROLES_OF_CONTROLS.replace(/ ?(\w+)/g, ',[tabindex][role=$1]');

/** Whether a user who touches an element could mean it: a control, an item of a widget, or an `onClick`. */
export const reactsToTouch = (element: Element): boolean =>
  // React sets `onclick` on an element that has an `onClick`.
  matches(element, `${CONTROL},${MEDIA},[role][tabindex]`) || !!(element as HTMLElement).onclick;

/** What can take focus, with a few exceptions that no selector finds. See `isFocusableKind`. */
const FOCUSABLE =
  'a[href],area[href],button,input:not([type=hidden]),select,textarea,iframe,' +
  'details>summary:first-of-type,video[controls],audio[controls],[tabindex],' +
  '[contenteditable]:not([contenteditable=false])';

/** Whether an element is of a kind that takes focus. It reads no style. */
export const isFocusableKind = (element: Element): boolean =>
  matches(element, FOCUSABLE) ||
  (element.localName === 'a' && element.hasAttribute('xlink:href')) ||
  !!Reflect.get(element, 'editContext');

const INPUTS_WITHOUT_TYPING = /^(button|submit|reset|image|checkbox|radio|range|color|file)$/;

/** Whether an element is in an editor: `contenteditable`, an EditContext, or a `designMode` document. */
export function isRichText(element: Element): boolean {
  if (Reflect.get(element, 'editContext') || element.ownerDocument.designMode === 'on') return true;
  const { isContentEditable } = element as Partial<HTMLElement>;
  if (isContentEditable !== undefined) return isContentEditable;
  // jsdom and SVG elements have no `isContentEditable`.
  const editor = closest(element, '[contenteditable]');
  return !!editor && editor.getAttribute('contenteditable') !== 'false';
}

/** Whether the browser types into an element. In an open customizable `<select>`, an option has the focus. */
export function isNativeField(element: Element): boolean {
  const { localName, type } = element as HTMLInputElement;
  if (localName === 'input') return !INPUTS_WITHOUT_TYPING.test(type);
  return isRichText(element) || !!closest(element, 'textarea,select');
}

/** Whether keys type into an element, or its role says that they do. */
export const isField = (element: Element): boolean =>
  isNativeField(element) || matches(element, '[role=textbox],[role=searchbox]');

/** The control of the label that an element is in. */
export const labelledBy = (element: Element): Element | null | undefined =>
  (closest(element, 'label') as HTMLLabelElement | undefined)?.control;

/** The element whose `disabled` applies. A label goes by its control, but a link or a button in it does not. */
export function disabledWith(element: Element): Element {
  const isLabel = closest(element, CONTROL)?.localName === 'label';
  return (isLabel && labelledBy(element)) || element;
}

export const isNativelyDisabled = (element: Element): boolean =>
  !!closest(element, ':disabled:not(fieldset)');

const CLICKED_BY_ENTER =
  'a[href],button,summary,input:is([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color])';

/** Whether the browser itself clicks an element for Enter or Space. */
export function isClickedByKey(key: string | undefined, element: Element): boolean {
  if (key === 'Enter') return matches(element, CLICKED_BY_ENTER);
  if (key !== ' ' || element.localName === 'a') return false;
  return matches(element, `${CLICKED_BY_ENTER},[type=checkbox],[type=radio]`);
}

/** Whether a control uses the arrow keys, Home and End itself. */
export const keepsArrowKeys = (element: Element): boolean =>
  matches(
    element,
    `input[type=range],input[type=radio],${MEDIA},[role=slider],[role=spinbutton]`,
  ) || isField(element);

/** The values of the `focusgroup` attribute that make the browser move focus by the arrow keys. */
const NATIVE_GROUP = /toolbar|tablist|radiogroup|listbox|menu|grid/;

/** The element whose `focusgroup` attribute makes the browser treat this one as an item. */
export function nativeGroupOf(element: Element): Element | undefined {
  if (!('focusGroup' in element) || element.getAttribute('focusgroup') === 'none') return undefined;
  const group = closest(parentOf(element), '[focusgroup]');
  return NATIVE_GROUP.test(group?.getAttribute('focusgroup') ?? '') ? group : undefined;
}

/** Whether nothing keeps an element from taking focus now, if it is of a kind that does. */
export const isUsable = (element: Element): boolean =>
  !matches(element, ':disabled') &&
  !isGuard(element) &&
  !hasInertAttribute(element) &&
  isVisible(element);
