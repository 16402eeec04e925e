/** The control of the label that an element is in. */
export const controlOf = (element: Element): Element | null | undefined =>
  element.closest('label')?.control;

/** The browser passes a label's click on straight after the page's handlers, however slow they are. */
const ECHO_MS = 1000;

/**
 * A click on a label makes the browser click its control too. `clicks` remembers the first, so call
 * this for every click. It is true for the second.
 */
export function isLabelEcho(
  clicks: WeakMap<Element, Event>,
  click: Event,
  origin: Element,
): boolean {
  const first = clicks.get(origin);
  const control = controlOf(origin);
  clicks.delete(origin);
  if (control && !control.contains(origin)) clicks.set(control, click);
  return !!first && !first.defaultPrevented && click.timeStamp - first.timeStamp < ECHO_MS;
}
