// Generated trees of all that React can put between a responder and an element, and a plain model of them.
import fc from 'fast-check';
import * as React from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createResponder, FocusScope, useEvent } from 'react-responders';

const { memo, Suspense, useLayoutEffect, useRef } = React;
// An older React has no Activity, and hides by Suspense in its place.
const { Activity } = { ...React };

const KINDS =
  'element element element responder responder observer scope memoScope portal root memo suspense activity';

const index = fc.nat(40);

/** A node's parent comes before it. It is mostly near, so that trees are deep. */
export const trees = fc
  .array(fc.record({ kind: fc.constantFrom(...KINDS.split(' ')), up: fc.nat(2) }), {
    minLength: 4,
    maxLength: 14,
    size: 'max',
  })
  .map((nodes) =>
    nodes.map(({ kind, up }, id) => ({ id, kind, parent: Math.max(id - 1 - up, -1) })),
  );

export const steps = fc.array(
  fc.record({
    action: fc.constantFrom(
      'now',
      'transition',
      'abandoned',
      'abandoned',
      'blink',
      'blink',
      'hide',
      'hide',
    ),
    on: index,
  }),
  { minLength: 3, maxLength: 10 },
);

export const hides = ({ kind }) => kind === 'suspense' || kind === 'activity';

/** A node's ancestors, innermost first. */
export const above = (nodes, { parent }) =>
  parent < 0 ? [] : [nodes[parent], ...above(nodes, nodes[parent])];

export const isShown = (nodes, node, { absent, hidden }) =>
  [node, ...above(nodes, node)].every(({ id }) => !absent.includes(id)) &&
  above(nodes, node).every(({ id }) => !hidden.includes(id));

/** The nodes that lie strictly between one and an ancestor of it. */
export function between(nodes, node, outer) {
  const line = above(nodes, node);
  return line.includes(outer) ? line.slice(0, line.indexOf(outer)) : undefined;
}

const never = new Promise(() => {});

export function Gate({ closed }) {
  if (closed) throw never;
  return null;
}

const halfMade = (
  <form>
    <Gate closed />
  </form>
);

/** Gives the component that renders a tree, and what its responders and observers have noted. */
export function createStage(nodes) {
  const contexts = new Map();
  const roots = new Map();
  const heard = [];

  const Probe = createResponder({
    displayName: 'Probe',
    on: { click: (_, context) => context.emit('onProbe', context.props.number) },
    onCommit: (context) => context.enabled && contexts.set(context.props.number, context),
  });

  function Observer({ number, children }) {
    useEvent(Probe, { onProbe: (by) => heard.push(`${number} hears ${by}`) });
    return children;
  }

  function NestedRoot({ children, ...rest }) {
    const ref = useRef();
    useLayoutEffect(() => {
      if (!roots.has(ref.current)) roots.set(ref.current, createRoot(ref.current));
      roots.get(ref.current).render(children);
    });
    return <div ref={ref} {...rest} />;
  }

  const partOf = ({ absent, hidden, stuck }, top) =>
    String(
      nodes
        .filter((node) => node === top || between(nodes, node, top))
        .map(({ id }) => [absent.includes(id), hidden.includes(id), id === stuck]),
    );
  const isSame = (a, b) => partOf(a.world, a.node) === partOf(b.world, b.node);
  const Memo = memo(({ children }) => children, isSame);

  const MemoScope = memo(({ children }) => <FocusScope>{children}</FocusScope>, isSame);

  function draw(node, world) {
    const { id, kind } = node;
    // A render that never ends leaves a half-made element behind.
    const children = id === world.stuck ? halfMade : below(id, world);
    const isHidden = world.hidden.includes(id);
    if (kind === 'element') return React.createElement('div', { 'data-id': id }, children);
    if (kind === 'root') return <NestedRoot data-id={id}>{children}</NestedRoot>;
    if (kind === 'responder') return <Probe number={id}>{children}</Probe>;
    if (kind === 'observer') return <Observer number={id}>{children}</Observer>;
    if (kind === 'scope') return <FocusScope autoFocus>{children}</FocusScope>;
    if (kind === 'memoScope') return React.createElement(MemoScope, { node, world }, children);
    if (kind === 'portal') return createPortal(children, document.body);
    if (kind === 'memo') return React.createElement(Memo, { node, world }, children);
    if (kind === 'activity' && Activity) {
      return <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>;
    }
    return (
      <Suspense>
        {children}
        <Gate closed={isHidden} />
      </Suspense>
    );
  }

  const below = (parent, world) =>
    nodes
      .filter((node) => node.parent === parent && !world.absent.includes(node.id))
      .map((node) => <React.Fragment key={node.id}>{draw(node, world)}</React.Fragment>);

  /** Unmounts the nested roots whose containers have gone, as an app would. */
  function sweep() {
    for (const [container, root] of roots) {
      if (container.isConnected) continue;
      roots.delete(container);
      root.unmount();
      sweep();
    }
  }

  return { contexts, heard, sweep, drawAll: (world) => below(-1, world) };
}
