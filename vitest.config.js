import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inRoot = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    // Tests import public package names and run the sources behind them.
    alias: [
      { find: /^grafport$/, replacement: inRoot('packages/grafport/src/index.ts') },
      { find: /^@grafport\/testing$/, replacement: inRoot('tooling/testing/src/index.ts') },
      { find: /^@grafport\/deflate$/, replacement: inRoot('packages/deflate/src/node.ts') },
      { find: /^@grafport\/([^/]+)\/(internal|plugin)$/, replacement: inRoot('packages/$1/src/$2.ts') },
      { find: /^@grafport\/([^/]+)$/, replacement: inRoot('packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['{packages,apps,tooling,examples}/*/test/**/*.test.{ts,js}'],
    setupFiles: ['tooling/testing/src/seed-properties.ts'],
    // Packages keep no global state, so test files can share loaded modules.
    isolate: false,
    testTimeout: 60_000,
    // By default one core is left idle, which on a machine with two doubles the time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
