// Renders the app's own preview. It is a component of its own, so that nothing else renders for a drag.
import { Component, createElement, Fragment, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { defer, type ResponderInstance } from '../../runtime/index.js';
import type { DraggableProps } from './types.js';

interface PortalProps {
  instance: ResponderInstance;
  children?: ReactNode;
}

const portals = /* @__PURE__ */ new WeakMap<ResponderInstance, PreviewPortal>();

class PreviewPortal extends Component<PortalProps, { container?: Element | undefined }> {
  override state: { container?: Element | undefined } = {};
  declare private copies?: ChildNode[];

  // Strict Mode, Suspense and Activity may mount it again with the elements that it had.
  override componentDidMount(): void {
    this.copies?.forEach((copy) => copy.remove());
    portals.set(this.props.instance, this);
  }

  // The drag outlives its source. React is about to remove the preview's elements, so copies stay.
  override componentWillUnmount(): void {
    const { container } = this.state;
    portals.delete(this.props.instance);
    if (!container?.isConnected) return;
    this.copies?.forEach((copy) => copy.remove());
    this.copies = [...container.childNodes].map((node) => node.cloneNode(true) as ChildNode);
    container.append(...this.copies);
  }

  override render(): ReactNode {
    const { container } = this.state;
    return container ? createPortal(this.props.children, container) : null;
  }
}

export const isOwnPreview = (preview: unknown): boolean =>
  preview !== undefined && preview !== null && typeof preview !== 'boolean';

export function renderPreviewInto(
  instance: ResponderInstance,
  container: Element | undefined,
): void {
  if (portals.has(instance)) defer(() => portals.get(instance)?.setState({ container }));
}

/** The children keep their place whether or not there is a preview, so they are never remounted. */
export const renderWithPreview = (
  { children, preview }: DraggableProps,
  instance: ResponderInstance,
): ReactNode =>
  createElement(
    Fragment,
    null,
    children,
    isOwnPreview(preview) && createElement(PreviewPortal, { instance }, preview),
  );
