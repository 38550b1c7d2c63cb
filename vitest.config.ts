import {defineConfig} from 'vitest/config';

const MINUTES = 60_000;

export default defineConfig({
  test: {
    projects: [
      {test: {name: 'unit', include: ['src/**/*.test.{ts,tsx}'], testTimeout: 2 * MINUTES}},
      {
        test: {
          name: 'site',
          include: ['tests/**/*.test.ts'],
          globalSetup: 'tests/support/global-setup.ts',
          // These build sites, and a build uses every core.
          fileParallelism: false,
          sequence: {groupOrder: 1},
          testTimeout: 10 * MINUTES,
          hookTimeout: 10 * MINUTES,
        },
      },
    ],
  },
});
