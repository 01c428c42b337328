import type { FilterValue } from '../model/filters.js'
import { anyOf, type Bounds, type Numeric, type Plan } from '../model/plan.js'
import { minuteOfDay } from '../values/clock-time.js'
import { compareNumbers, toNumeric } from '../values/number.js'
import type { ValueKind } from './column-type.js'
import type { OperatorShape } from './operator-pair.js'

/** Reads a value that the state holds, and so is known to be valid. */
type StoredReader<TResult> = (value: FilterValue | undefined) => TResult

export const storedNumber = toNumeric as StoredReader<Numeric>

export const storedMinute = minuteOfDay as StoredReader<number>

/** The ends of a stored range; an open one is `undefined`, which is neither more nor less than any. */
export function endsOf<TEnd>(
  values: FilterValue[],
  read: StoredReader<TEnd>,
): (TEnd | undefined)[] {
  return values.map((value) => (value === null ? undefined : read(value)))
}

/** The operator that compares cells with one value, which `read` turns into a number. */
export function comparison(
  symbol: '<' | '<=' | '>' | '>=',
  kind: ValueKind,
  read: StoredReader<Numeric>,
): OperatorShape {
  const isStrict = symbol === '<' || symbol === '>'
  const isUpperBound = symbol === '<' || symbol === '<='
  return {
    arity: 'one',
    symbol,
    relation: symbol,
    kind,
    lower: ([value], { on }) =>
      isUpperBound
        ? { kind: 'range', ...on, max: read(value), excludeMax: isStrict }
        : { kind: 'range', ...on, min: read(value), excludeMin: isStrict },
  }
}

/** The bounds of a stored range of numbers, with reversed ends swapped. */
export function numberBounds(values: FilterValue[]): Pick<Bounds, 'min' | 'max'> {
  const [min, max] = endsOf(values, storedNumber)
  const isReversed = min !== undefined && max !== undefined && compareNumbers(min, max) > 0
  return isReversed ? { min: max, max: min } : { min, max }
}

/** A stored range of clock times, which wraps past midnight when its ends are reversed. */
export function clockRange(values: FilterValue[], within: (bounds: Bounds) => Plan): Plan {
  const [min, max] = endsOf(values, storedMinute)
  return anyOf((min! > max! ? [{ min }, { max }] : [{ min, max }]).map(within))
}
