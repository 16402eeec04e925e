// The one answer to "is this element inside, over or outside this layer?".
import { ancestry, encloses, isElement, matches, queryAll, rootsAround } from '../../dom/flat.js';
import { frameAround } from '../../dom/focus.js';
import { POPUP } from '../../dom/popups.js';
import { isInState } from '../../dom/topLayer.js';
import { isVisible } from '../../dom/visibility.js';
import {
  isInside,
  ownersAbove,
  ownersAround,
  regionsOf,
  rootContainerOf,
} from '../../runtime/index.js';
import { excludedBy, isExcludedBy } from './exclude.js';
import { openingOf, topElementsOn } from './opening.js';
import { isAddedByScript, withBackdrop, type Scene } from './over.js';
import { layers, layersOver, type Layer } from './stack.js';
import { isToast, toastsIn } from './toasts.js';

export type Side = 'inside' | 'over' | 'outside';

function sceneOf(layer: Layer): Scene {
  const { page, showing } = openingOf(layer);
  const regions = regionsOf(layer.instance);
  const above = ownersAbove(layer.instance);
  const root = regions[0] && rootContainerOf(regions[0]);
  const anchors = root && isElement(root) ? [...regions, root] : regions;
  // A popup that has closed since counts as new if it opens again.
  for (const element of showing) if (!isVisible(element)) showing.delete(element);
  return {
    page,
    showing,
    isAroundLayer: (element) =>
      above.includes(element) || anchors.some((at) => encloses(element, at)),
    isInLowerLayer: (element) => isInAnyOf(layers.slice(0, layers.indexOf(layer)), element),
  };
}

function isInAnyOf(some: Layer[], element: Element): boolean {
  const owners = new Set(ownersAround(element));
  return some.some(({ instance }) => owners.has(instance));
}

const isLatePopup = (popup: Element, { showing, isAroundLayer }: Scene): boolean =>
  !showing.has(popup) && isVisible(popup) && !isAroundLayer(popup);

const latePopupsIn = (roots: ParentNode[], scene: Scene): Element[] =>
  queryAll(roots, POPUP).filter((popup) => isLatePopup(popup, scene));

/** Whether an element is in other code's dialog, menu or list that has opened since a layer did. */
export function isInPopupOver(layer: Layer, element: Element): boolean {
  const ours = [layer, ...layersOver(layer)];
  const others = ancestry(element).filter((at) => matches(at, POPUP) && !isInAnyOf(ours, at));
  const scene = others.length > 0 && sceneOf(layer);
  return scene && others.some((popup) => isLatePopup(popup, scene));
}

/** The popups, with their backdrops, and the scripts' widgets that have opened over a layer. */
const openedOver = (layer: Layer, scene: Scene, popups: Element[]): Element[] => [
  ...popups
    .filter((popup) => !isInside(layer.instance, popup))
    .flatMap((popup) => withBackdrop(popup, scene)),
  ...topElementsOn(scene.page).filter((top) => isAddedByScript(top, scene)),
];

/** The outermost elements of all that is over a layer. `roots` are its document and some shadow roots. */
export function elementsOver(layer: Layer, roots: ParentNode[]): Element[] {
  const scene = sceneOf(layer);
  const later = layersOver(layer).filter(({ instance }) => instance !== layer.instance);
  return [
    ...excludedBy(layer.instance),
    ...later.flatMap(({ instance }) => regionsOf(instance)),
    ...openedOver(layer, scene, latePopupsIn(roots, scene)),
    ...toastsIn(roots, scene),
  ];
}

/** Goes on answering by what is over a layer now, whatever opens later. `near` leads into shadow roots. */
export function sidesAround(layer: Layer, near: Element): (element: Element) => Side {
  const scene = sceneOf(layer);
  const later = layersOver(layer);
  const popups = latePopupsIn(rootsAround(near), scene);
  const over = openedOver(layer, scene, popups);
  // A modal popup may have no backdrop, and make the body ignore pointers instead. They then hit the root.
  const { body, documentElement } = near.ownerDocument;
  const isBodyBlocked =
    popups.length > 0 && !!body && getComputedStyle(body).pointerEvents === 'none';
  // During a view transition the browser aims all input at the root, wherever it is.
  const isRootOver = isBodyBlocked || isInState(documentElement, ':active-view-transition');
  const isOver = (element: Element): boolean =>
    isExcludedBy(layer.instance, element) ||
    ancestry(element).some((at) => over.includes(at) || isToast(at, scene));

  return (element) => {
    if (isInside(layer.instance, element)) return 'inside';
    if (isInAnyOf(later, element) || (isRootOver && element === documentElement)) return 'over';
    for (let at: Element | null | undefined = element; at; at = frameAround(at)) {
      if (isOver(at)) return 'over';
    }
    return 'outside';
  };
}

export const sideOf = (layer: Layer, element: Element): Side =>
  isInside(layer.instance, element) ? 'inside' : sidesAround(layer, element)(element);
