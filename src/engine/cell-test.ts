import type { Bounds, BuiltInPrimitive, DatePart, Numeric } from '../model/plan.js'
import { textSet } from '../model/text-map.js'
import { withoutPhoneSeparators } from '../values/fold.js'
import { compareNumbers, isRounded, plainDigits } from '../values/number.js'
import { textTest } from '../values/text-test.js'
import { MINUTE, monthDayOf, timeOfDay, weekdayOf } from '../values/wall-clock.js'
import { zoneNamed } from '../values/zone.js'

const DATE_PARTS: Record<DatePart, (wall: number) => number> = {
  weekday: weekdayOf,
  monthDay: monthDayOf,
  minuteOfDay: (wall) => Math.floor(timeOfDay(wall) / MINUTE),
}

export function boundsTest({
  min = -Infinity,
  max = Infinity,
  excludeMin,
  excludeMax,
}: Bounds): (value: Numeric) => boolean {
  return (value) => {
    const pastMin = compareNumbers(value, min)
    const pastMax = compareNumbers(value, max)
    return (excludeMin ? pastMin > 0 : pastMin >= 0) && (excludeMax ? pastMax < 0 : pastMax <= 0)
  }
}

/** A long decimal is met by a cell that is its text, and by one that is its double. */
function formsOf(value: Numeric | boolean): (Numeric | boolean)[] {
  const double = Number(value)
  if (!isRounded(double)) return [value]
  return [value, value === double ? plainDigits(double) : double]
}

// Lowering pairs each primitive with columns whose cells have the type that it expects.
function filledCellTest(
  primitive: Exclude<BuiltInPrimitive, { kind: 'empty' }>,
): (cell: never) => boolean {
  if (primitive.kind === 'text') {
    const matches = textTest(primitive)
    if (primitive.subject === 'digits') return (number: Numeric) => matches(plainDigits(number))
    if (primitive.subject === 'phone')
      return (text: string) => matches(withoutPhoneSeparators(text))
    return matches
  }
  if ('values' in primitive) {
    const values = textSet(primitive.values.flatMap(formsOf))
    const isAmong = (cell: string): boolean => values.has(cell)
    return primitive.kind === 'in'
      ? isAmong
      : (members: string[]) => members.filter(isAmong).length >= primitive.needed
  }
  const isWithin = boundsTest(primitive)
  if (primitive.kind === 'datePart') {
    const { toWall } = zoneNamed(primitive.timeZone)
    return (instant: number) => isWithin(DATE_PARTS[primitive.part](toWall(instant)))
  }
  if (primitive.kind === 'size') return (members: string[]) => isWithin(members.length)
  const { end } = primitive
  return end ? (range: Record<typeof end, Numeric>) => isWithin(range[end]) : isWithin
}

/** What a primitive means for one cell. */
export function cellTest(primitive: BuiltInPrimitive): (cell: unknown) => boolean {
  if (primitive.kind === 'empty') return (cell) => cell === undefined
  const test = filledCellTest(primitive)
  return (cell) => cell !== undefined && test(cell as never)
}
