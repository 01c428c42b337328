/** A promise only where something had to be waited for, so that sync queries stay sync. */
export type Eventually<TValue> = TValue | Promise<TValue>

export function whenKnown(
  verdict: Eventually<boolean>,
  use: (verdict: boolean) => Eventually<boolean>,
): Eventually<boolean> {
  return typeof verdict === 'boolean' ? use(verdict) : verdict.then(use)
}
