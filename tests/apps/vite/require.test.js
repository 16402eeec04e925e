require('./entries.cjs')({
  React: require('react'),
  library: require('@testing-library/react'),
  main: require('react-responders'),
  testing: require('react-responders/testing'),
  devtools: require('react-responders/devtools'),
  tracker: require('react-responders/tracker'),
  timers: jest,
});

test("under Jest's legacy fake timers, the kit throws a clear error, and works when told how to advance them", async () => {
  const { createElement } = require('react');
  const { render } = require('@testing-library/react');
  const { Press } = require('react-responders');
  const { longPress } = require('react-responders/testing');
  const onLongPress = jest.fn();
  jest.useFakeTimers({ legacyFakeTimers: true });
  const view = createElement(Press, { onLongPress }, createElement('button'));
  await expect(longPress(render(view).container.firstChild)).rejects.toThrow('advanceTimers');
  await longPress(render(view).container.firstChild, { advanceTimers: jest.advanceTimersByTime });
  jest.useRealTimers();
  expect(onLongPress).toHaveBeenCalled();
});
