// The same tests for both ways of loading. They pass only if all the entry points share one runtime.
module.exports = function testEntries({
  React,
  library,
  main,
  testing,
  devtools,
  tracker,
  timers,
}) {
  const { createElement } = React;

  test.each(['real', 'fake'])('the entry points work together, with %s timers', async (kind) => {
    if (kind === 'fake') timers.useFakeTimers();
    const errors = timers.spyOn(console, 'error');
    const model = { count: 0 };
    const traced = [];
    const onLongPress = () => (model.count++, tracker.observeWrite(model, 'count'));
    const Counter = tracker.tracked(() => {
      tracker.observeRead(model, 'count');
      return createElement(
        main.Press,
        { onLongPress },
        createElement('button', { title: String(main.usePress()) }, model.count),
      );
    });
    const button = library.render(createElement(Counter)).getByRole('button');
    const stop = devtools.trace((entry) => traced.push(entry.handler));

    await testing.longPress(button);
    stop();
    timers.useRealTimers();

    expect([button.textContent, button.title]).toEqual(['1', 'false']);
    expect(traced).toContain('onLongPress');
    expect(devtools.respondersAt(button)).toMatchObject([
      { name: 'Press', observers: [{ hook: 'usePress' }] },
    ]);
    expect(errors).not.toHaveBeenCalled();
  });
};
