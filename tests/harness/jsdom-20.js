// A Vitest environment with jsdom 20, which Jest 29 has. It knows no PointerEvent.
import { JSDOM } from 'jsdom-20';

export default {
  name: 'jsdom-20',
  viteEnvironment: 'client',
  setupVM() {
    const options = {
      url: 'http://localhost/',
      pretendToBeVisual: true,
      runScripts: 'dangerously',
    };
    const dom = new JSDOM('<!doctype html>', options);
    // Vitest itself needs these of Node's.
    Object.assign(dom.window, {
      Buffer,
      MessageChannel,
      TextDecoder,
      TextEncoder,
      structuredClone,
    });
    return { getVmContext: () => dom.getInternalVMContext(), teardown: () => dom.window.close() };
  },
};
