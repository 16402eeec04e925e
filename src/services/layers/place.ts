// The one answer to "is this element inside, over or outside this layer?".
import { show, warn } from '../../dev/checks.js';
import { encloses, findAll, isElement, ownChildrenOf } from '../../dom/flat.js';
import { frameAround } from '../../dom/focus.js';
import { popupsAround } from '../../dom/popups.js';
import { hasContent, isVisible } from '../../dom/visibility.js';
import {
  containerOf,
  isInside,
  listenAround,
  ownersAbove,
  regionsOf,
  rootContainerOf,
} from '../../runtime/index.js';
import { isAddedByScript, toastsOn, withBackdrop, type Scene } from './covers.js';
import { layers, layersOver, pushLayer, type Layer } from './stack.js';

export type Place = 'inside' | 'over' | 'outside';

/** What was showing when each layer opened: the popups, and the children of the body. */
const openings = /* @__PURE__ */ new WeakMap<Layer, { page: Document; showing: Set<Element> }>();

export function documentOf(instance: object): Document {
  const container = containerOf(instance);
  return container.ownerDocument ?? (container as Document);
}

/** Scripts and extensions add their elements to the body, or beside it. */
const topElementsOn = ({ body, documentElement }: Document): Element[] =>
  [body, documentElement]
    .flatMap((parent) => (parent ? ownChildrenOf(parent) : []))
    .filter((element) => element !== body);

function openingOf(layer: Layer): { page: Document; showing: Set<Element> } {
  const page = documentOf(layer.instance);
  let opening = openings.get(layer);
  // Its container may have been moved into another window.
  if (opening?.page !== page) {
    const showing = [
      ...popupsAround(page.documentElement),
      ...topElementsOn(page).filter(hasContent),
    ];
    opening = { page, showing: new Set(showing) };
    openings.set(layer, opening);
    listenAround(page);
  }
  return opening;
}

export function openLayer(layer: Layer): void {
  openings.delete(layer);
  openingOf(layer);
  pushLayer(layer);
}

function sceneOf(layer: Layer): Scene {
  const { page, showing } = openingOf(layer);
  const regions = regionsOf(layer.instance);
  const above = ownersAbove(layer.instance);
  const root = regions[0] && rootContainerOf(regions[0]);
  const anchors = root && isElement(root) ? [...regions, root] : regions;
  // What has closed since counts as new if it opens again.
  for (const element of showing) if (!isVisible(element)) showing.delete(element);
  return {
    page,
    showing,
    holdsLayer: (element) => above.includes(element) || anchors.some((at) => encloses(element, at)),
    isInLowerLayer: (element) =>
      layers.slice(0, layers.indexOf(layer)).some(({ instance }) => isInside(instance, element)),
  };
}

export function excludedBy(layer: Layer, page: Document): Element[] {
  return [layer.exclude() ?? []].flat().flatMap((entry: unknown) => {
    if (typeof entry !== 'string') return (entry as { current?: Element } | null)?.current ?? [];
    try {
      const root = containerOf(layer.instance).getRootNode() as ParentNode;
      return [...findAll(page.documentElement, entry), ...root.querySelectorAll(entry)];
    } catch {
      return [];
    }
  });
}

const latePopupsOn = (scene: Scene, near: Element): Element[] =>
  popupsAround(near).filter((popup) => !scene.showing.has(popup) && !scene.holdsLayer(popup));

/** Other code's dialogs, menus and lists that have opened since a layer did. `near` leads into shadow roots. */
export const popupsOver = (layer: Layer, near: Element): Element[] =>
  latePopupsOn(sceneOf(layer), near).filter(
    (popup) => ![layer, ...layersOver(layer)].some(({ instance }) => isInside(instance, popup)),
  );

/** The outermost elements of all that is over a layer. */
export function elementsOver(layer: Layer, near?: Element): Element[] {
  const scene = sceneOf(layer);
  const { page } = scene;
  const from = near ?? page.documentElement;
  return [
    ...excludedBy(layer, page),
    ...layersOver(layer).flatMap(({ instance }) => regionsOf(instance)),
    ...latePopupsOn(scene, from)
      .filter((popup) => !isInside(layer.instance, popup))
      .flatMap((popup) => withBackdrop(popup, scene)),
    ...topElementsOn(page).filter((top) => isAddedByScript(top, scene)),
    ...toastsOn(scene, from),
  ];
}

/** A modal popup may have no backdrop, and make the body ignore pointers instead. They then hit the root. */
function blanketOver(layer: Layer, { body, documentElement }: Document): Element | undefined {
  const isBlanketed =
    !!body &&
    getComputedStyle(body).pointerEvents === 'none' &&
    latePopupsOn(sceneOf(layer), documentElement).length > 0;
  return isBlanketed ? documentElement : undefined;
}

/** Goes on answering by what is over a layer now, whatever opens later. */
export function placesAround(layer: Layer, near: Element): (element: Element) => Place {
  const covers = elementsOver(layer, near);
  const blanket = blanketOver(layer, near.ownerDocument);
  return (element) => {
    if (isInside(layer.instance, element)) return 'inside';
    for (let at: Element | null | undefined = element; at; at = frameAround(at)) {
      if (covers.some((cover) => encloses(cover, at))) return 'over';
    }
    return element === blanket ? 'over' : 'outside';
  };
}

export const placeOf = (layer: Layer, element: Element): Place =>
  isInside(layer.instance, element) ? 'inside' : placesAround(layer, element)(element);

function isSelector(text: string): boolean {
  try {
    globalThis.document?.createDocumentFragment().querySelector(text);
    return true;
  } catch {
    return false;
  }
}

/** In development, warns of each entry that `exclude` ignores. */
export function checkExclude(owner: string, exclude: unknown): void {
  for (const entry of [exclude ?? []].flat()) {
    const isGood = typeof entry === 'string' ? isSelector(entry) : 'current' in Object(entry);
    if (!entry || isGood) continue;
    warn(
      `<${owner}>: exclude has ${show(entry)}, which is ignored. Pass an array of refs and CSS selectors.`,
    );
  }
}
