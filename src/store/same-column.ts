import type { ColumnConfig } from '../columns/config.js'
import { lazily } from '../model/memo.js'
import { sameValue } from '../model/same-value.js'
import { attempt, optionSources } from './inferred-options.js'

function agree<TInput>(
  a: ((input: TInput, next: TInput) => unknown) | undefined,
  b: typeof a,
  inputs: () => readonly TInput[],
): boolean {
  const isSame = (input: TInput, i: number, all: readonly TInput[]): boolean =>
    sameValue(
      attempt(() => a!(input, all[i + 1] ?? input)),
      attempt(() => b!(input, all[i + 1] ?? input)),
    )
  return a === b || (!!a && !!b && inputs().every(isSame))
}

/**
 * Whether two configs mean the same over these rows. A config built during render has new
 * functions each time, and a closure may have changed, so they are compared by what they return.
 */
export function sameColumn(a: ColumnConfig, b: ColumnConfig, data: readonly unknown[]): boolean {
  const functions = { accessor: 0, transformOptionFn: 0, orderFn: 0 }
  const sources = lazily(() => optionSources(data, b))
  return (
    sameValue({ ...a, ...functions }, { ...b, ...functions }) &&
    agree(a.accessor, b.accessor, () => data as never[]) &&
    agree(a.transformOptionFn, b.transformOptionFn, sources) &&
    agree(a.orderFn, b.orderFn, sources)
  )
}
