/** Set FUZZ_RUNS and FUZZ_SEED for a longer or a different run. A slow engine sets FUZZ_SHARE. */
export const runs = (numRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20260310),
  numRuns: Number(process.env.FUZZ_RUNS ?? Math.ceil(numRuns * (process.env.FUZZ_SHARE ?? 1))),
})
