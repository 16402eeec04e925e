// Sliding an element to where it already is, and looking at the page as if all slides had arrived.
import { parentOf } from '../../dom/flat.js';
import { scaleInside, zoomOf } from '../../dom/scale.js';

export interface Offset {
  x: number;
  y: number;
}

const EASING = 'ease';

/** The slides under way, each with how far from its end it began. An element has one at a time. */
const slides = /* @__PURE__ */ new Map<Element, { animation: Animation; from: Offset }>();

/** Runs `work` with each sliding element at its end. The slides keep their time, and no frame shows it. */
export function withoutSlides<Result>(work: () => Result): Result {
  const effects = [...slides.values()]
    .map(({ animation }) => animation.effect!)
    .filter((effect) => effect.getTiming().easing === EASING);
  for (const effect of effects) effect.updateTiming({ easing: 'step-start' });
  try {
    return work();
  } finally {
    for (const effect of effects) effect.updateTiming({ easing: EASING });
  }
}

/** How far from its place an element shows just now, in px of the screen. */
export function offsetOf(element: Element): Offset {
  const { animation, from = { x: 0, y: 0 } } = slides.get(element) ?? {};
  const left = 1 - (animation?.effect!.getComputedTiming().progress ?? 1);
  return { x: from.x * left, y: from.y * left };
}

/** How many px of the screen one px of an element's `translate` is. */
function unitOf(element: Element): Offset {
  const parent = parentOf(element);
  const { x, y } = scaleInside(parent);
  const ownZoom = zoomOf(element) / zoomOf(parent);
  return { x: x * ownZoom, y: y * ownZoom };
}

/** Reads what a slide needs to know. Call the result once all elements have been read, so that styles are worked out once. */
export function prepareSlide(element: Element, from: Offset, duration: number): () => void {
  const unit = unitOf(element);
  const earlier = slides.get(element)?.animation;
  // Only an animation that replaces a value runs off the page's thread.
  const composite =
    (earlier?.effect as KeyframeEffect | undefined)?.composite ??
    (getComputedStyle(element).translate === 'none' ? 'replace' : 'add');
  return () => {
    const translate = [`${from.x / unit.x}px ${from.y / unit.y}px`, '0px 0px'];
    const animation = element.animate({ translate }, { duration, easing: EASING, composite });
    earlier?.cancel();
    slides.set(element, { animation, from });
    animation.onfinish = animation.oncancel = () => {
      if (slides.get(element)?.animation === animation) slides.delete(element);
    };
  };
}
