import type { ColumnConfig, ColumnOption, OptionOrder } from './config.js'

type Ordering = Pick<ColumnConfig<unknown>, 'orderFn' | 'optionOrder'>

export const ORDER_KEYS = ['count', 'label'] as const
export const DIRECTIONS = ['asc', 'desc'] as const

/** The settings that the arguments of the `orderFn` step stand for. */
export function orderingFrom(given: unknown[]): Ordering {
  const [first] = given
  if (typeof first === 'string') return orderingFrom([given])
  return Array.isArray(first)
    ? { orderFn: undefined, optionOrder: given as OptionOrder[] }
    : { orderFn: first as Ordering['orderFn'], optionOrder: undefined }
}

export function checkOrder(id: string, order: readonly OptionOrder[] = []): void {
  for (const [by, direction = 'asc'] of order) {
    if (ORDER_KEYS.includes(by) && DIRECTIONS.includes(direction)) continue
    throw new Error(
      `filterbar: column "${id}" is ordered by "${by}", "${direction}". Use "count" or "label", and then "asc" or "desc".`,
    )
  }
}

export function labelComparer(locale = 'en'): (a: ColumnOption, b: ColumnOption) => number {
  const { compare } = new Intl.Collator(locale, { numeric: true })
  // A collator sees no sign and no fraction. Labels that are numbers come before the others.
  const rank = ({ label }: ColumnOption): number =>
    /^-?\d+(\.\d+)?$/.test(label) ? Number(label) : Infinity
  return (a, b) => rank(a) - rank(b) || compare(a.label, b.label)
}

/** Options that tie keep their order. */
export function inOrder(
  options: readonly ColumnOption[],
  order: readonly OptionOrder[],
  counts: () => ReadonlyMap<string, number> | undefined,
  locale: string | undefined,
): ColumnOption[] {
  const countOf = ({ value }: ColumnOption): number => counts()?.get(value) ?? 0
  const byCount = (a: ColumnOption, b: ColumnOption): number => countOf(a) - countOf(b)
  const sorted = [...options]
  // The sort is stable, so the key that is applied last decides first.
  for (const [by, direction = by === 'count' ? 'desc' : 'asc'] of [...order].reverse()) {
    const compare = by === 'count' ? byCount : labelComparer(locale)
    sorted.sort(direction === 'asc' ? compare : (a, b) => compare(b, a))
  }
  return sorted
}
