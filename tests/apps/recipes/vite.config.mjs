import { readdirSync } from 'node:fs';

const input = readdirSync('pages').map((page) => `pages/${page}/index.html`);

export default { build: { rolldownOptions: { input, checks: { moduleLevelDirective: false } } } };
