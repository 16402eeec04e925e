// Files from outside the page. Chromium's DevTools protocol sends trusted drag events for them.
import { $, ask, Box, expect, expectLog, log, mouse, render, test } from '../../../kit.jsx';
import { addHtml } from '../../../scenes.jsx';
import { over, RIGHT, Zone } from '../../../dragAndDrop.jsx';

const logFiles = ({ files, data }) => log.push(`drop ${files.map(({ name }) => name)} ${data}`);

/** The files are the project's own. */
const dragFiles = (type, x, y, names = ['LICENSE']) => ask('dragFiles', type, { x, y }, names);

async function bring(x, y, names) {
  await dragFiles('dragEnter', x, y, names);
  await dragFiles('dragOver', x, y, names);
}

async function dropAt(x, y, names) {
  await bring(x, y, names);
  await dragFiles('drop', x, y, names);
}

test(
  'Files: the attribute does not flicker over children, and the drop has the files',
  ['devtools'],
  async () => {
    await render(
      <Zone id="a" at={RIGHT} files logsAll onDrop={logFiles}>
        <div style={{ height: 50 }} />
        <div style={{ height: 50 }} />
      </Zone>,
    );
    const names = ['LICENSE', 'README.md'];
    await bring(450, 120, names);
    for (const y of [170, 250, 120]) await dragFiles('dragOver', 450, y, names);
    await expect(over, ['a on']);
    await dragFiles('drop', 450, 120, names);
    await expectLog('enter a on', 'leave a on', 'drop LICENSE,README.md undefined');
    await expect(over, []);
  },
);

test(
  'Files: a name counts as acceptable until the drop, which has only the files that fit',
  ['devtools'],
  async () => {
    await render(<Zone id="a" at={RIGHT} files=".MD, image/*" onDrop={logFiles} />);
    await bring(450, 200);
    await expect(over, ['a on']);
    await dragFiles('drop', 450, 200);
    await expect(() => [log, over()], [[], []]);
    await dropAt(450, 200, ['package.json', 'README.md']);
    await expectLog('drop README.md undefined');
  },
);

test(
  'Files: a type that does not fit is refused at once, and passes outwards',
  ['devtools'],
  async () => {
    await render(
      <Zone id="outer" at={RIGHT} files>
        <Zone id="pictures" at={RIGHT} files="image/*">
          <Zone id="cards" at={RIGHT} />
        </Zone>
      </Zone>,
    );
    await bring(450, 200, ['package.json']);
    await expect(over, ['outer on']);
  },
);

for (const [name, leave] of Object.entries({
  'moves off': () => dragFiles('dragOver', 100, 100),
  // The protocol's cancel sends the page nothing, so this is the event that Escape makes.
  'is canceled': () => $('child').dispatchEvent(new DragEvent('dragleave', { bubbles: true })),
  'ends with no event, over a child that has gone': async () => {
    $('child').remove();
    await dragFiles('dragCancel', 450, 120);
    await mouse.move(10, 10);
  },
})) {
  test(`Files: the attribute does not stick when the drag ${name}`, ['devtools'], async () => {
    await render(<Zone id="a" at={RIGHT} files />);
    addHtml('<div id="child" style="height:100px"></div>', $('a'));
    await bring(450, 120);
    await expect(over, ['a on']);
    await leave();
    await expect(() => [over(), log], [[], []]);
  });
}

test(
  'Files: beside it a drop is refused, while a file input and other code keep theirs',
  ['devtools'],
  async () => {
    const take = (event) => event.preventDefault();
    await render(
      <>
        <Zone id="a" at={RIGHT} files>
          <Box as="input" id="input" type="file" at={[400, 100, 100, 50]} />
        </Zone>
        <Box onDragOver={take} onDrop={(event) => (take(event), log.push('theirs'))} />
      </>,
    );
    let last;
    window.addEventListener('dragover', (event) => (last = event));
    await bring(700, 500);
    await expect(() => [last.defaultPrevented, over()], [true, []]);
    await dragFiles('drop', 700, 500);
    await dropAt(150, 150);
    await dropAt(450, 120);
    await expect(() => [log, $('input').files.length], [['theirs'], 1]);
    await render(null);
    await bring(700, 500);
    await expect(() => last.defaultPrevented, false);
    await dragFiles('dragCancel', 700, 500);
  },
);

test('Files: an editor inside it keeps its own drop', ['devtools'], async () => {
  const onDrop = (event) => (log.push(`editor ${event.defaultPrevented}`), event.preventDefault());
  await render(
    <Zone id="a" at={RIGHT} files>
      <Box
        at={RIGHT}
        contentEditable
        onDrop={onDrop}
        onDragOver={(event) => event.preventDefault()}
      />
    </Zone>,
  );
  await dropAt(450, 200);
  await expectLog('editor false');
});

const logPaths = ({ files }) =>
  log.push(
    files
      .map((file) => file.webkitRelativePath || file.name)
      .sort()
      .join(),
  );
const logRejected = ({ rejected }) =>
  log.push(rejected.map(({ name, reason }) => `${name} ${reason}`).join());

test(
  'Files: a folder is refused with its reason, or read with `folders`',
  ['devtools'],
  async () => {
    const zone = (props) => (
      <Zone id="a" at={RIGHT} onDrop={logPaths} onDropReject={logRejected} {...props} />
    );
    await render(zone({ files: true }));
    await dropAt(450, 200, ['docs/images', 'LICENSE']);
    await dropAt(450, 200, ['docs/images']);
    await expectLog('LICENSE', 'images folder', 'images folder');
    await render(zone({ files: '.jsx', folders: true }));
    await dropAt(450, 200, ['tests/apps/next', 'LICENSE']);
    await expectLog('next/app/Status.jsx,next/app/layout.jsx,next/app/page.jsx', 'LICENSE type');
  },
);

for (const [reason, readEntries] of Object.entries({
  'too many': (give) => give(Array(50_001).fill({ name: 'a' })),
  unreadable: (_, fail) => fail(new DOMException('Gone', 'NotFoundError')),
})) {
  test(`Files: a drop is refused whole as ${reason} (simulated)`, ['devtools'], async () => {
    await render(<Zone id="a" at={RIGHT} files folders onDropReject={logRejected} />);
    const createReader = () => ({ readEntries });
    DataTransferItem.prototype.webkitGetAsEntry = function () {
      return { isDirectory: this.getAsFile().name === 'docs', createReader };
    };
    await dropAt(450, 200, ['docs', 'LICENSE']);
    await expectLog(`docs ${reason},LICENSE ${reason}`);
  });
}

test(
  'Files: with onDropReject it hears what no other takes, and shows no attribute for that',
  ['devtools'],
  async () => {
    const view = (files) => (
      <Zone id="outer" at={RIGHT} files={files} accept={() => false}>
        <Zone id="inner" at={RIGHT} files="image/*" onDropReject={logRejected} />
      </Zone>
    );
    await render(view(false));
    await bring(450, 200, ['package.json']);
    await expect(over, []);
    await dragFiles('drop', 450, 200, ['package.json']);
    await expectLog('package.json type');
    await render(view('.json'));
    await dropAt(450, 200, ['package.json', 'README.md']);
    await expectLog('drop outer on', 'README.md type');
  },
);

test(
  'Files: a picture that is dragged from the page itself is no file drop (simulated)',
  ['devtools'],
  async () => {
    await render(<Zone id="a" at={RIGHT} files />);
    const picture = addHtml('<img>');
    // The driver's file is a real one, which the browser would open in a new tab.
    for (const type of ['dragover', 'drop'])
      window.addEventListener(type, (event) => event.preventDefault());
    picture.dispatchEvent(new DragEvent('dragstart', { bubbles: true }));
    await dropAt(450, 200);
    await expect(() => [log, over()], [[], []]);
    picture.dispatchEvent(new DragEvent('dragend', { bubbles: true }));
    await dropAt(450, 200);
    await expectLog('drop a on');
  },
);
