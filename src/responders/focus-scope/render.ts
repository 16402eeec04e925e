// A scope's work as it renders, and at two moments that a class component has no method for.
import { createElement, useEffect, useInsertionEffect, type ReactNode } from 'react';
import {
  containerWhileRendering,
  documentOf,
  type Props,
  type ResponderInstance,
} from '../../runtime/index.js';
import { beforeScopeMounts } from '../../services/layers/index.js';
import { finishClosing, scopeKind } from './kind.js';
import { currentOpeners } from './openers.js';
import { propsOf, scopeOf, wantsToContain, type Scope } from './scope.js';

interface ScopeEffectsProps {
  scope: Scope;
  contains: boolean;
  children?: ReactNode;
}

function ScopeEffects({ scope, contains, children }: ScopeEffectsProps): ReactNode {
  // The last moment before a child's `autoFocus`, which fails in a page that a modal has made inert.
  useInsertionEffect(() => {
    if (contains) beforeScopeMounts.emit();
  }, [contains]);
  // The first moment after a scope's elements have gone and React's events work again.
  useEffect(() => () => finishClosing(scope), [scope]);
  return children;
}

export function renderScope(ownProps: Props, instance: ResponderInstance): ReactNode {
  const scope = scopeOf(instance);
  const props = propsOf(scope, ownProps);
  // With a context, it stays open while Strict Mode pretends to unmount it.
  instance.contextFor(scopeKind);
  // A child's `autoFocus` runs before any lifecycle method of ours, so look at focus now.
  const container = containerWhileRendering(instance);
  if (container && scope.phase.is === 'closed' && !props.disabled) {
    scope.openers = currentOpeners(documentOf(instance));
  }
  return createElement(ScopeEffects, { scope, contains: wantsToContain(props) }, props.children);
}
