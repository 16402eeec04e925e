// A whole document. `gates` hold its two Suspense boundaries back: on the server, and again in the client.
import { Suspense } from 'react';
import {
  Focus,
  FocusScope,
  Hover,
  Press,
  ReplayScript,
  useEvent,
  useGlobalEvent,
  useHotkeys,
  useHover,
} from 'react-responders';

const say = (word) => (value) => window.heard.push(`${word} ${value.pointerType ?? value}`);

function Late({ gate, id }) {
  if (gate.promise) throw gate.promise;
  return (
    <Press onPress={say(id)}>
      <button id={id} onClick={() => window.heard.push(`${id} click`)}>
        {id}
      </button>
    </Press>
  );
}

function Observed({ children }) {
  useEvent(Press, { onPress: say('observer') });
  useHotkeys({ F2: say('hotkey') });
  useGlobalEvent('window', 'ping', say('ping'));
  return children;
}

function Hovered() {
  return (
    <Hover onHoverChange={say('hover')}>
      <p id="hover" title={String(useHover())}>
        hover
      </p>
    </Hover>
  );
}

export function Page({ gates, script, maxAge }) {
  return (
    <html lang="en">
      <head>{script && <ReplayScript nonce="secret" maxAge={maxAge} />}</head>
      <body>
        <Observed>
          <Press onPress={say('a')}>
            <button id="a">a</button>
          </Press>
        </Observed>
        <Press onPress={say('b')}>
          <span id="b" role="button" tabIndex={0}>
            b
          </span>
        </Press>
        <Press onPress={say('off')} disabled>
          <button id="off">off</button>
        </Press>
        <Press onPress={say('link')}>
          <a id="link" href="#followed">
            link
          </a>
        </Press>
        <form method="post" action="/submit">
          <Press onPress={say('submit')}>
            <button id="submit">submit</button>
          </Press>
          <input id="text" />
        </form>
        <Hovered />
        <FocusScope>
          <Focus onFocusChange={say('focus')}>
            <input id="field" />
          </Focus>
        </FocusScope>
        <Press onPress={say('outer')}>
          <div>
            {['early', 'late'].map((id) => (
              <Suspense key={id} fallback="…">
                <p id={`${id}-text`}>text</p>
                <Late id={id} gate={gates[id]} />
              </Suspense>
            ))}
          </div>
        </Press>
      </body>
    </html>
  );
}

export function createGate(closed) {
  const gate = { open() {} };
  if (closed)
    gate.promise = new Promise(
      (resolve) => (gate.open = () => resolve((gate.promise = undefined))),
    );
  return gate;
}
