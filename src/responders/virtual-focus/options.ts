// The options of a VirtualFocus, which may be in a portal.
import { firstOf } from '../../dom/arrays.js';
import { signOf } from '../../dom/direction.js';
import { ancestry, findAll, matches, outermostInOrder } from '../../dom/flat.js';
import { isSuspended, isVisible } from '../../dom/visibility.js';
import { regionsOf } from '../../runtime/index.js';
import { countOr, type ItemList } from '../../services/items/index.js';
import type { VirtualContext } from './types.js';

export const OPTION =
  '[role=option],[role=menuitem],[role=menuitemcheckbox],[role=menuitemradio],[role=treeitem]';

export const LIST = '[role=listbox],[role=menu],[role=tree]';

/** Whether this is the innermost VirtualFocus around an element. */
export const belongsTo = (context: VirtualContext, element: Element): boolean =>
  context.find(element)[0]?.context === context;

export function optionsOf(context: VirtualContext): ItemList {
  let regions: Element[] | undefined;
  /** Finding portals takes a walk of React's tree, so it is left until a step reaches the end of one. */
  function allRegions(): Element[] {
    if (regions) return regions;
    const all = regionsOf(context.instance);
    const pages = new Set(all.map((region) => region.ownerDocument));
    regions = [...pages].flatMap((page) =>
      outermostInOrder(all.filter((at) => at.ownerDocument === page)),
    );
    queueMicrotask(() => {
      regions = undefined;
    });
    return regions;
  }
  const isItemOrDisabled = (option: Element): boolean =>
    isVisible(option) && belongsTo(context, option);
  return {
    owner: 'VirtualFocus',
    get count() {
      return countOr(context.props.count);
    },
    mayBeItem: (element) => matches(element, OPTION),
    isItem: (option) =>
      !matches(option, '[aria-disabled=true],:disabled') && isItemOrDisabled(option),
    isItemOrDisabled,
    topOf: (element) => ancestry(element).findLast((at) => context.contains(at)) ?? element,
    nextTop: (top, direction) => allRegions()[allRegions().indexOf(top) + signOf(direction)],
    endTop: (end) => allRegions().at(end === 'last' ? -1 : 0),
    *select(selector) {
      for (const region of allRegions()) {
        if (matches(region, selector)) yield region;
        yield* findAll(region, selector);
      }
    },
  };
}

/** Whether a list is open, though its options may still be loading. */
export const isListShowing = (context: VirtualContext): boolean =>
  !!firstOf(
    optionsOf(context).select(`${LIST},${OPTION}`),
    (at) => isVisible(at) || isSuspended(at),
  );
