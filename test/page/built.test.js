import { expect } from '@open-wc/testing';
import '../../src/index.ts';

describe('the test page @engines', () => {
  it('loads the built script, and not the source, when it is set up to', () => {
    const files = performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname);
    const built = !!document.querySelector('script[type=importmap]');
    expect([files.includes('/dist/shader-canvas.js'), files.includes('/src/exports.ts')]).to.eql([built, !built]);
  });
});
