import { createPortal } from 'react-dom';
import { Press, test } from '../../../forms.jsx';
import { $, Box, expect, expectLog, keys, render, say, sayBy, wait } from '../../../kit.jsx';

const told = { onPressStart: say('start'), onPressEnd: say('end'), onPress: sayBy('press') };

const controls = {
  button: [<button id="a" />, 'Enter', ' '],
  'role=button': [<div id="a" role="button" tabIndex={0} />, 'Enter', ' '],
  summary: [
    <details>
      <summary id="a" />
    </details>,
    'Enter',
    ' ',
  ],
  link: [
    <a id="a" href="#a">
      a
    </a>,
    'Enter',
  ],
  checkbox: [<input id="a" type="checkbox" />, ' '],
  radio: [<input id="a" type="radio" />, ' '],
  field: [<input id="a" />],
  editor: [<div id="a" contentEditable />],
};

for (const [name, [control, ...pressKeys]] of Object.entries(controls)) {
  test(`Press keys: a ${name} takes ${JSON.stringify(pressKeys)}`, async () => {
    await render(<Press {...told}>{control}</Press>);
    $('a').focus();
    for (const key of ['Enter', ' ']) {
      const presses = pressKeys.includes(key);
      await keys.down(key);
      await expectLog(...(presses ? ['start'] : []));
      await keys.up(key);
      await expectLog(...(presses ? ['end', 'press keyboard'] : []));
    }
    await expect(() => location.hash, '');
  });
}

test('Press keys: repeats add nothing, and Space does not scroll', ['keyRepeat'], async () => {
  await render(
    <div style={{ height: 3000 }}>
      <Press {...told}>
        <Box id="a" role="button" tabIndex={0} />
        <button id="b" />
      </Press>
    </div>,
  );
  for (const [id, key] of [
    ['a', ' '],
    ['b', 'Enter'],
  ]) {
    $(id).focus();
    for (let stroke = 0; stroke < 3; stroke++) await keys.down(key);
    await keys.up(key);
    await expectLog('start', 'end', 'press keyboard');
  }
  await expect(() => scrollY, 0);
});

test('Press keys: a stroke that began elsewhere adds nothing', async () => {
  await render(
    <>
      <input id="a" onKeyDown={() => $('b').focus()} />
      <Press {...told}>
        <button id="b" />
      </Press>
    </>,
  );
  for (const key of ['Enter', ' ']) {
    $('a').focus();
    await keys.press(key);
  }
  await expectLog();
});

test('Press keys: focus moving away is no press, unless the key has already clicked', async () => {
  await render(
    <>
      <Press {...told}>
        <button id="a" />
      </Press>
      <input id="away" />
    </>,
  );
  for (const [key, ...outcome] of [[' '], ['Enter', 'press keyboard']]) {
    $('a').focus();
    await keys.down(key);
    await expectLog('start');
    $('away').focus();
    await keys.up(key);
    await expectLog('end', ...outcome);
  }
});

test('Press keys: disabling it while Enter is held is no press', async () => {
  await render(
    <Press {...told}>
      <button autoFocus />
    </Press>,
  );
  await keys.down('Enter');
  await expectLog('start');
  await render(
    <Press {...told} disabled>
      <button autoFocus />
    </Press>,
  );
  await keys.up('Enter');
  await expectLog('end');
});

test('Press keys: Enter in a field presses the submit button, as it clicks it', async () => {
  await render(
    <form onSubmit={(event) => event.preventDefault()}>
      <input autoFocus />
      <Press onPress={sayBy('press')}>
        <button />
      </Press>
    </form>,
  );
  await keys.press('Enter');
  await expectLog('press virtual');
});

test('Press keys: a held key is a long press', async () => {
  await render(
    <Press onLongPress={sayBy('long')} delayLongPress={100}>
      <button autoFocus />
    </Press>,
  );
  await keys.down(' ');
  await expectLog('long keyboard');
  await keys.up(' ');
});

test('Press: Enter presses a link that loads another page before the key is up', async () => {
  const frame = document.body.appendChild(document.createElement('iframe'));
  await wait(50);
  const page = frame.contentDocument;
  const link = (
    <Press preventDefault={false} onPress={say('press')}>
      <a href="/frame">Go</a>
    </Press>
  );
  await render(createPortal(link, page.body));
  page.querySelector('a').focus();
  await keys.down('Enter');
  await expect(() => frame.contentDocument.body?.textContent, 'onetwo');
  await keys.up('Enter');
  await expectLog('press');
});
