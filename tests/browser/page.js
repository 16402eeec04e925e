// The page's script. It plays the case that the URL names, and with no such name it lists them all.
import files from 'virtual:case-files';
import { ask, cases, errors, mouse, wait, warnings } from './kit.jsx';

// A case may change the URL.
const query = new URLSearchParams(location.search);

async function list() {
  const fileOf = new Map();
  for (const [file, load] of Object.entries(files)) {
    try {
      await load();
    } catch (error) {
      return { error: `${file} does not load: ${error.message}` };
    }
    for (const name of cases.keys()) fileOf.set(name, fileOf.get(name) ?? file);
  }
  return {
    cases: [...cases.values()].map(({ name, needs, missing }) => ({
      name,
      needs,
      missing,
      file: fileOf.get(name),
    })),
  };
}

const describe = (error) => ({
  message: error?.message || `It threw ${error}.`,
  stack: error?.stack,
});

async function play() {
  const thrown = [];
  window.addEventListener('error', ({ message, error }) => {
    errors.push(message);
    if (error) thrown.push({ message, stack: error.stack });
  });
  window.addEventListener('unhandledrejection', ({ reason }) => {
    const message = `Unhandled rejection: ${describe(reason).message}`;
    errors.push(message);
    thrown.push({ message, stack: reason?.stack });
  });
  console.error = (...parts) => errors.push(parts.join(' '));
  console.warn = (...parts) => warnings.push(parts.join(' '));
  const ending = [];
  try {
    await files[query.get('file')]();
    await mouse.move(780, 20);
    await cases.get(query.get('case')).run();
  } catch (error) {
    ending.push(describe(error));
  }
  // A rejection is reported in a task of its own, which may come after a timer's.
  await wait(0);
  await wait(0);
  // A case takes the errors that it expects out of `errors`.
  const uncaught = errors.map(
    (message) => thrown.find((one) => one.message === message) ?? { message },
  );
  return {
    failures: [...uncaught, ...ending],
    written: cases.get(query.get('case'))?.written.stack,
  };
}

(query.has('case') ? play() : list()).then((result) => ask('finish', result));
