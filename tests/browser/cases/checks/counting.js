// Counts what code asks of the DOM. A count does not depend on how busy the machine is.

const STYLE_READS = [
  [window, 'getComputedStyle'],
  [Element.prototype, 'checkVisibility'],
];

const BOX_READS = [
  [
    Element.prototype,
    'getBoundingClientRect getClientRects clientWidth clientHeight scrollWidth scrollHeight',
  ],
  [HTMLElement.prototype, 'offsetWidth offsetHeight offsetTop offsetLeft'],
];

/** An element is visited if one of these is used on it, or gives it. */
const VISITS = [
  [
    Element.prototype,
    'matches closest getAttribute hasAttribute setAttribute shadowRoot firstElementChild ' +
      'nextElementSibling previousElementSibling querySelectorAll',
  ],
  [Node.prototype, 'isConnected parentElement contains'],
  [Document.prototype, 'querySelectorAll'],
  [TreeWalker.prototype, 'nextNode previousNode'],
  [HTMLInputElement.prototype, 'value'],
];

const SEARCHES = [
  [Document.prototype, 'querySelector querySelectorAll'],
  [Element.prototype, 'querySelector querySelectorAll'],
];

function spyOn(members, note) {
  return members.flatMap(([owner, names]) =>
    names.split(' ').map((name) => {
      const original = Object.getOwnPropertyDescriptor(owner, name);
      const part = original.get ? 'get' : 'value';
      function spy(...parameters) {
        const result = original[part].apply(this, parameters);
        note(this, result);
        return result;
      }
      Object.defineProperty(owner, name, { ...original, [part]: spy });
      return () => Object.defineProperty(owner, name, original);
    }),
  );
}

export async function countWork(work) {
  const counts = { 'style reads': 0, 'box reads': 0, searches: 0 };
  const visited = new Set();
  const restores = [
    ...spyOn(STYLE_READS, () => counts['style reads']++),
    ...spyOn(BOX_READS, () => counts['box reads']++),
    ...spyOn(SEARCHES, () => counts.searches++),
    ...spyOn(VISITS, (subject, result) => {
      for (const node of [subject, ...(result instanceof NodeList ? result : [result])]) {
        if (node instanceof Element) visited.add(node);
      }
    }),
  ];
  await work();
  for (const restore of restores.reverse()) restore();
  return { ...counts, 'elements visited': visited.size };
}
