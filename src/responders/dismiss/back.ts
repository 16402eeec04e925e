// Dismisses for a close request, such as Android's Back. One `CloseWatcher` stands for the top layer.
import {
  batch,
  createService,
  documentOf,
  readService,
  type ListenInOrder,
  type OnStop,
} from '../../runtime/index.js';
import {
  stackChanged,
  topLayerFor,
  type DismissableLayer,
  type LayerContext,
} from '../../services/layers/index.js';
import type { DismissProps } from './types.js';

interface CloseWatcher {
  onclose: ((event: Event) => void) | null;
  destroy(): void;
}

function followCloseRequests(
  listen: ListenInOrder,
  onStop: OnStop,
): (context: LayerContext<DismissProps>) => void {
  /** The responders that have `back` on. Without any, opening a layer costs nothing here. */
  const wanting = new Set<object>();
  let watching: { layer: DismissableLayer; watcher: CloseWatcher } | undefined;
  /** The browser makes its close request in the same task as the Escape that nobody prevented. */
  let isEscapeUnderWay = false;

  function watchTopLayer(): void {
    const layer = wanting.size ? topLayerFor('back') : undefined;
    if (layer === watching?.layer) return;
    watching?.watcher.destroy();
    watching = undefined;
    const page = layer && documentOf(layer.instance);
    const view = page?.defaultView as { CloseWatcher?: new () => CloseWatcher } | undefined;
    if (!layer || !page || !view?.CloseWatcher) return;
    watching = { layer, watcher: new view.CloseWatcher() };
    watching.watcher.onclose = (event) => {
      // A watcher works once, and the layer may stay open.
      watching = undefined;
      if (!isEscapeUnderWay) batch(() => layer.report('back', event, page.documentElement));
      watchTopLayer();
    };
  }

  for (const type of ['keydown', 'keyup'] as const) {
    listen(type, ({ key }) => {
      if (key !== 'Escape' || !watching) return;
      isEscapeUnderWay = true;
      setTimeout(() => {
        isEscapeUnderWay = false;
      });
    });
  }
  onStop(stackChanged.subscribe(watchTopLayer));
  return (context) => {
    if (context.enabled && context.props.back) wanting.add(context);
    else wanting.delete(context);
    watchTopLayer();
  };
}

export const closeRequests = /* @__PURE__ */ createService(followCloseRequests);

/** Call it with each commit. */
export const updateCloseWatcher = (context: LayerContext<DismissProps>): void =>
  readService(closeRequests)(context);
