import { Press, test } from '../../../forms.jsx';
import { $, Box, expectLog, mouse, render, say, sayBy, State, touch, wait } from '../../../kit.jsx';

const icon = (props, at) => (
  <Press onPress={sayBy('icon')} hitSlop={50} {...props}>
    <Box at={at} />
  </Press>
);
const slopTest = (name, run) => test(`Press slop: ${name}`, ['touch'], run);

slopTest('it takes a touch on the given sides only, and never a mouse', async () => {
  await render(icon({ hitSlop: { right: 50 } }));
  await touch.tap(245, 150);
  await expectLog('icon touch');
  await touch.tap(260, 150);
  await touch.tap(60, 150);
  await mouse.tap(245, 150);
  await expectLog();
});

slopTest('minHitSize grows a small target around its centre', async () => {
  await render(icon({ hitSlop: 0, minHitSize: 90 }, [145, 145, 10, 10]));
  await touch.tap(190, 190);
  await touch.tap(205, 150);
  await expectLog('icon touch');
});

slopTest('the nearest element wins', async () => {
  await render(
    <>
      {icon({ hitSlop: 90 })}
      {icon({ hitSlop: 90, onPress: say('other') }, [300])}
    </>,
  );
  await touch.tap(240, 150);
  await expectLog('icon touch');
  await touch.tap(260, 150);
  await expectLog('other');
});

slopTest('it beats a pressable and clickable ancestor, which gets no click', async () => {
  await render(
    <Press onPress={say('card')}>
      <Box at={[0, 0, 500, 400]} onClick={say('click')}>
        {icon()}
      </Box>
    </Press>,
  );
  await touch.tap(240, 150);
  await expectLog('icon touch');
  await touch.tap(400, 300);
  await expectLog('click', 'card');
});

slopTest('it takes no touch from another control', async () => {
  await render(
    <>
      {icon()}
      <Box as="button" at={[210]} />
      <Box at={[100, 210]} onClick={say('click')} />
      <Press onPress={say('other')}>
        <Box at={[0, 100, 90]} />
      </Press>
    </>,
  );
  for (const point of [
    [240, 150],
    [150, 240],
    [60, 150],
  ])
    await touch.tap(...point);
  await expectLog('click', 'other');
});

slopTest('it reaches no covered, clipped or disabled element', async () => {
  const clipped = (
    <Box at={[100, 0, 100, 100]} style={{ overflow: 'hidden' }}>
      <Press onPress={say('clipped')} hitSlop={50}>
        <div style={{ marginTop: 100, height: 100 }} />
      </Press>
    </Box>
  );
  for (const view of [
    <>
      {icon()}
      <Box at={[0, 0, 500, 400]} />
    </>,
    clipped,
    icon({ disabled: true }),
  ]) {
    await render(view);
    await touch.tap(240, 150);
    await expectLog();
  }
});

slopTest('it reaches a round button from its corner', async () => {
  await render(
    <Press onPress={sayBy('icon')} hitSlop={50}>
      <Box style={{ borderRadius: '50%' }} />
    </Press>,
  );
  await touch.tap(235, 235);
  await expectLog('icon touch');
});

slopTest(
  'it reaches a row scrolled into view, whose element was swapped while out of view',
  async () => {
    let swap;
    const row = (
      <State initial={0}>
        {(key, set) => (
          (swap = set),
          (<div key={key} style={{ margin: '1000px 100px', width: 100, height: 100 }} />)
        )}
      </State>
    );
    await render(
      <Box id="list" at={[0, 0, 500, 400]} style={{ overflow: 'auto' }}>
        <Press onPress={sayBy('row')} hitSlop={50}>
          {row}
        </Press>
      </Box>,
    );
    for (const prepare of [() => {}, () => swap(1)]) {
      $('list').scrollTop = 0;
      await wait(100);
      prepare();
      $('list').scrollTop = 900;
      await wait(100);
      await touch.tap(240, 150);
      await expectLog('row touch');
    }
  },
);
