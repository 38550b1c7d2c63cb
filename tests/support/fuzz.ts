const numRuns = (usual) => Number(process.env.FUZZ_RUNS ?? usual);

/** Options for fast-check. For a longer search: FUZZ_RUNS=30000 FUZZ_SEED=7 npx vitest run FILE */
export const runs = (usual) => ({
  numRuns: numRuns(usual),
  seed: Number(process.env.FUZZ_SEED ?? 1),
});

/** Options for the test around it. */
export const patience = {timeout: 120_000 + numRuns(0) * 200};
