import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { ReplayScript } from 'react-responders';
import { $, expect, test, wait } from '../../kit.jsx';
import { addHtml } from '../../scenes.jsx';

test('ReplayScript: it can render again under Trusted Types', ['devtools'], async () => {
  const { children, dangerouslySetInnerHTML } = ReplayScript({}).props;
  $('app').innerHTML = `<script>${children ?? dangerouslySetInnerHTML.__html}</script><p>first</p>`;
  const view = (text) => (
    <>
      <ReplayScript />
      <p>{text}</p>
    </>
  );
  const root = hydrateRoot($('app'), view('first'));
  await wait(100);
  addHtml(
    `<meta http-equiv="Content-Security-Policy" content="require-trusted-types-for 'script'">`,
    document.head,
  );
  flushSync(() => root.render(view('second')));
  await expect(() => $('app').lastChild?.textContent, 'second');
});
