import { createResponder } from 'react-responders';
import { $, expect, log, mouse, render, State, test, wait } from '../../kit.jsx';
import { list, tall } from '../../scenes.jsx';

const Zoom = createResponder({
  displayName: 'Zoom',
  active: ['wheel'],
  on: {
    wheel(event, context, target) {
      event.preventDefault();
      context.emit('onZoom', context.describe(event, target));
    },
  },
});

test('createResponder: an active listener can prevent scrolling, and goes with the last responder', async () => {
  await render(
    list(
      <State initial>
        {(on, set) =>
          on ? <Zoom onZoom={(event) => (log.push(event.type), set(false))}>{tall}</Zoom> : tall
        }
      </State>,
    ),
  );
  await mouse.move(150, 150);
  await mouse.wheel(100);
  await expect(() => [log, $('list').scrollTop], [['zoom'], 0]);
  await wait(600);
  await mouse.move(160, 160);
  await mouse.wheel(100);
  await expect(() => $('list').scrollTop > 0, true);
});
