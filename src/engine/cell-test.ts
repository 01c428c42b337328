import type { Bounds, BuiltInPrimitive, DatePart, Numeric, TextMode } from '../model/plan.js'
import { likeTest } from '../values/like.js'
import { MINUTE, monthDayOf, timeOfDay, weekdayOf } from '../values/wall-clock.js'
import { zoneNamed } from '../values/zone.js'

const TEXT_TESTS: Record<TextMode, (pattern: string) => (text: string) => boolean> = {
  contains: (pattern) => (text) => text.includes(pattern),
  equals: (pattern) => (text) => text === pattern,
  startsWith: (pattern) => (text) => text.startsWith(pattern),
  endsWith: (pattern) => (text) => text.endsWith(pattern),
  like: likeTest,
}

function partOf(part: DatePart, wall: number): number {
  if (part === 'weekday') return weekdayOf(wall)
  return part === 'monthDay' ? monthDayOf(wall) : Math.floor(timeOfDay(wall) / MINUTE)
}

export function boundsTest({
  min,
  max,
  excludeMin,
  excludeMax,
}: Bounds): (value: Numeric) => boolean {
  return (value) =>
    (min === undefined || (excludeMin ? value > min : value >= min)) &&
    (max === undefined || (excludeMax ? value < max : value <= max))
}

// Lowering pairs each primitive with columns whose cells have the type that it expects.
function filledCellTest(primitive: BuiltInPrimitive): (cell: never) => boolean {
  if (primitive.kind === 'empty') return () => false
  if (primitive.kind === 'text') {
    const tests = primitive.patterns.map(TEXT_TESTS[primitive.mode])
    return tests.length === 1 ? tests[0]! : (text: string) => tests.some((test) => test(text))
  }
  if ('values' in primitive) {
    const values = new Set(primitive.values)
    const isAmong = (cell: string): boolean => values.has(cell)
    return primitive.kind === 'in'
      ? isAmong
      : (members: string[]) => members.filter(isAmong).length >= primitive.needed
  }
  const isWithin = boundsTest(primitive)
  if (primitive.kind === 'datePart') {
    const { toWall } = zoneNamed(primitive.timeZone)
    return (instant: number) => isWithin(partOf(primitive.part, toWall(instant)))
  }
  const key = primitive.kind === 'size' ? 'length' : primitive.end
  return key ? (cell) => isWithin(cell[key]) : isWithin
}

/** What a primitive means for one cell. */
export function cellTest(primitive: BuiltInPrimitive): (cell: unknown) => boolean {
  const test = filledCellTest(primitive)
  const whenEmpty = primitive.kind === 'empty'
  return (cell) => (cell === undefined ? whenEmpty : test(cell as never))
}
