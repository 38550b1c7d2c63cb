import fc from 'fast-check';

// Vitest loads this before every test file, so no property test is without a seed.
fc.configureGlobal({seed: Number(process.env.FUZZ_SEED ?? 1)});

/** Options for fast-check. For a longer search: FUZZ_RUNS=30000 FUZZ_SEED=7 npx vitest run FILE */
export const runs = (usual) => ({numRuns: Number(process.env.FUZZ_RUNS ?? usual)});
