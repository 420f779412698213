import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['browser-test/*.test.ts'],
    globalSetup: ['browser-test/serve-site.ts'],
    // A test mostly waits for its browser.
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
