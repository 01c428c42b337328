/** Gives nothing where `run` throws. For work whose failure is reported elsewhere. */
export function attempt<TValue>(run: () => TValue): TValue | undefined {
  try {
    return run()
  } catch {
    return undefined
  }
}
