/** Options for fast-check. For a longer search: FUZZ_RUNS=30000 FUZZ_SEED=7 npx vitest run FILE */
export const runs = (usual) => ({
  numRuns: Number(process.env.FUZZ_RUNS ?? usual),
  seed: Number(process.env.FUZZ_SEED ?? 1),
});
