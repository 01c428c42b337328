import type { Bounds, BuiltInPrimitive, DatePart, Numeric, TextMode } from '../model/plan.js'
import { likeTest } from '../values/like.js'
import { dayParts, MINUTE, timeOfDay, weekdayOf } from '../values/wall-clock.js'
import { zoneNamed } from '../values/zone.js'

const TEXT_TESTS: Record<TextMode, (pattern: string) => (text: string) => boolean> = {
  contains: (pattern) => (text) => text.includes(pattern),
  equals: (pattern) => (text) => text === pattern,
  startsWith: (pattern) => (text) => text.startsWith(pattern),
  endsWith: (pattern) => (text) => text.endsWith(pattern),
  like: likeTest,
}

const DATE_PARTS: Record<DatePart, (wall: number) => number> = {
  weekday: weekdayOf,
  minuteOfDay: (wall) => Math.floor(timeOfDay(wall) / MINUTE),
  monthDay(wall) {
    const [, month, day] = dayParts(wall)
    return month * 100 + day
  },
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
  switch (primitive.kind) {
    case 'empty':
      return () => false
    case 'in': {
      const values = new Set(primitive.values)
      return (cell) => values.has(cell)
    }
    case 'overlap': {
      const values = new Set(primitive.values)
      return (members: string[]) =>
        members.filter((member) => values.has(member)).length >= primitive.needed
    }
    case 'text': {
      const tests = primitive.patterns.map(TEXT_TESTS[primitive.mode])
      return tests.length === 1 ? tests[0]! : (text: string) => tests.some((test) => test(text))
    }
    case 'range': {
      const { end } = primitive
      const isWithin = boundsTest(primitive)
      return end ? (cell: Record<typeof end, Numeric>) => isWithin(cell[end]) : isWithin
    }
    case 'size': {
      const isWithin = boundsTest(primitive)
      return (members: string[]) => isWithin(members.length)
    }
    case 'datePart': {
      const isWithin = boundsTest(primitive)
      const { toWall } = zoneNamed(primitive.timeZone)
      return (instant: number) => isWithin(DATE_PARTS[primitive.part](toWall(instant)))
    }
  }
}

/** What a primitive means for one cell. */
export function cellTest(primitive: BuiltInPrimitive): (cell: unknown) => boolean {
  const test = filledCellTest(primitive)
  const whenEmpty = primitive.kind === 'empty'
  return (cell) => (cell === undefined ? whenEmpty : test(cell as never))
}
