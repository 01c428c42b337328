import { readNumeric, withoutText } from '../values/number.js'
import type { Stage } from './stages.js'
import { isEmptyValue, isNumber } from './values.js'

export interface SortKey {
  read(item: unknown): unknown
  sign: 1 | -1
}

/** Where a key has numbers, text that spells one sorts among them. */
function readNumbersAt(index: number, entries: { values: unknown[] }[]): void {
  if (!entries.some(({ values }) => isNumber(values[index]))) return
  for (const { values } of entries)
    if (typeof values[index] === 'string')
      values[index] = withoutText(readNumeric(values[index])) ?? values[index]
}

/** Stable. Empty values go last in either direction, and text sorts as people expect. */
export const sort =
  (keys: SortKey[]): Stage =>
  (next) => {
    const entries: { item: unknown; values: unknown[] }[] = []
    const collator = new Intl.Collator('en', { numeric: true })
    const valueFor = (item: unknown, { read }: SortKey): unknown => {
      const value = read(item)
      return isEmptyValue(value) ? undefined : value
    }
    function compare(a: unknown, b: unknown, sign: number): number {
      if (a === undefined || b === undefined)
        return Number(a === undefined) - Number(b === undefined)
      if (typeof a === 'string' && typeof b === 'string') return sign * collator.compare(a, b)
      if (typeof a === 'string') return sign
      if (typeof b === 'string') return -sign
      return (a as number) < (b as number) ? -sign : (a as number) > (b as number) ? sign : 0
    }
    return {
      isDone: next.isDone,
      push(item) {
        entries.push({ item, values: keys.map((key) => valueFor(item, key)) })
        return true
      },
      *end() {
        for (const index of keys.keys()) readNumbersAt(index, entries)
        entries.sort((a, b) =>
          keys.reduce((order, { sign }, i) => order || compare(a.values[i], b.values[i], sign), 0),
        )
        yield { items: entries.map(({ item }) => item), sink: next }
        yield* next.end()
      },
    }
  }
