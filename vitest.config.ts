import {defineConfig} from 'vitest/config';

const MINUTES = 60_000;
/** A longer fuzz needs time to run, and to remove the folders that it made. */
const FUZZ_TIME = Number(process.env.FUZZ_RUNS ?? 0) * 200;

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          setupFiles: 'tests/support/fuzz.ts',
          include: ['src/**/*.test.{ts,tsx}'],
          testTimeout: 2 * MINUTES + FUZZ_TIME,
          hookTimeout: 10_000 + FUZZ_TIME,
        },
      },
      {
        test: {
          name: 'site',
          setupFiles: 'tests/support/fuzz.ts',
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
