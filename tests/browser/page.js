// The page's script. It plays the case that the URL names, and with no such name it lists them all.
import files from 'virtual:case-files';
import { ask, cases, errors, mouse, warnings } from './kit.jsx';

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
  return { cases: [...cases.values()].map((each) => ({ ...each, file: fileOf.get(each.name) })) };
}

async function play() {
  window.addEventListener('error', (event) => errors.push(event.message));
  console.error = (...parts) => errors.push(parts.join(' '));
  console.warn = (...parts) => warnings.push(parts.join(' '));
  try {
    await files[query.get('file')]();
    await mouse.move(780, 20);
    await cases.get(query.get('case')).run();
  } catch (error) {
    if ('wanted' in Object(error)) return { errors, wanted: error.wanted, got: error.got };
    errors.push(error?.message || `It threw ${error}.`);
  }
  return { errors };
}

(query.has('case') ? play() : list()).then((result) => ask('finish', result));
