import { describeCases } from '../harness/describe.js';
import { FOLDERS } from '../harness/suite.js';

await describeCases(FOLDERS.browser, { long: true });
