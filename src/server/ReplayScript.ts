// No `'use client'`: it has no state, so a server component can render it with no client code.
import { createElement, version, type ReactElement } from 'react';
import { checkNumbers, numberOr } from '../dev/numbers.js';

export interface ReplayScriptProps {
  /** The nonce of the page's Content-Security-Policy. */
  nonce?: string | undefined;
  /**
   * Milliseconds after which a press is too old to replay.
   * @default 10000
   */
  maxAge?: number | undefined;
}

/** After this long, a user no longer expects an answer. */
const MAX_AGE_MS = 10_000;

/** More controls than anyone presses while a page loads. */
const MAX_RECORDS = 32;

/**
 * Written out by hand, since a bundler may rewrite a function's source. `r` holds the records, which
 * `press/replay.ts` reads, and `k` is the element that a key is down on. Only a number goes into it.
 */
const script = (maxAge: number): string =>
  [
    '{let r=self.__earlyPresses??=[],k,',
    'l=(t,f)=>addEventListener(t,e=>f(e,e.composedPath()[0]),!0),',
    // Records an event, in place of an earlier one like it. The browser follows a link by itself.
    'a=(e,t,by)=>{if(!t.closest||t.closest("a[href]"))return;',
    'let d={},i=r.findIndex(o=>o.node.deref()==t&&o.key==e.key),n;',
    'for(n in e)Object(e[n])===e[n]||(d[n]=e[n]);',
    `r[i<0?r.length:i]={...d,node:new WeakRef(t),by,until:performance.now()+${maxAge}};`,
    `r[${MAX_RECORDS}]&&r.shift()};`,
    'l("keydown",(e,t)=>e.repeat||(k=t));',
    'l("keyup",(e,t)=>{k==t&&/^( |Enter)$/.test(e.key)&&a(e,t,"keyboard");k=0});',
    'l("click",(e,t)=>a(e,t,e.detail?e.pointerType||"mouse":k?"keyboard":"virtual"));',
    // The browser has acted on a press that submitted a form.
    'l("submit",e=>{k=0;for(let o of r)if(e.submitter?.contains(o.node.deref()))o.until=0})}',
  ].join('');

/**
 * An inline script that records presses made before hydration, so that each `Press` gets its own as it
 * hydrates. Render it early in the document.
 */
export function ReplayScript({ nonce, maxAge }: ReplayScriptProps): ReactElement {
  if (process.env.NODE_ENV !== 'production') checkNumbers('ReplayScript', { maxAge }, ['maxAge']);
  const code = script(Math.min(Math.round(numberOr(maxAge, MAX_AGE_MS)), 2 ** 31));
  return createElement('script', {
    nonce,
    // The browser hides a nonce from the DOM, where React would look for it.
    suppressHydrationWarning: true,
    // React 19.2 writes `dangerouslySetInnerHTML` again with each render, which Trusted Types forbid.
    // React 18 escapes a script's children as HTML.
    ...(version.startsWith('18.')
      ? { dangerouslySetInnerHTML: { __html: code } }
      : { children: code }),
  });
}
