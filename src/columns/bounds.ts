import type { FilterValue } from '../model/filters.js'
import { anyOf, type Bounds, type Numeric, type Plan } from '../model/plan.js'
import { minuteOfDay } from '../values/clock-time.js'
import { toNumeric } from '../values/number.js'

export function storedNumber(value: FilterValue | undefined): Numeric {
  return toNumeric(value as number | string)
}

export function storedMinute(value: FilterValue | undefined): number {
  return minuteOfDay(value as string)!
}

/** The bounds of a stored range of numbers, with reversed ends swapped. */
export function numberBounds(values: FilterValue[]): Pick<Bounds, 'min' | 'max'> {
  const [min, max] = values.map((value) => (value === null ? undefined : storedNumber(value)))
  return min !== undefined && max !== undefined && min > max ? { min: max, max: min } : { min, max }
}

/** A stored range of clock times, which wraps past midnight when its ends are reversed. */
export function clockRange(values: FilterValue[], within: (bounds: Bounds) => Plan): Plan {
  const [min, max] = values.map((value) => (value === null ? undefined : storedMinute(value)))
  const wraps = min !== undefined && max !== undefined && min > max
  return anyOf((wraps ? [{ min }, { max }] : [{ min, max }]).map(within))
}
