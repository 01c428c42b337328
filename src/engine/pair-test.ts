import type { Clock, Comparison, ListRelation, Numeric, Order } from '../model/plan.js'
import { textSet } from '../model/text-map.js'
import { sumOf } from '../values/decimal-sum.js'
import { fold } from '../values/fold.js'
import { compareNumbers } from '../values/number.js'
import { shift, startOf } from '../values/wall-clock.js'
import { zoneNamed } from '../values/zone.js'

/** By the sign of the first less the second. */
const ORDERS: Record<Order, (gap: number) => boolean> = {
  '<': (gap) => gap < 0,
  '<=': (gap) => gap <= 0,
  '=': (gap) => gap === 0,
  '>=': (gap) => gap >= 0,
  '>': (gap) => gap > 0,
}

const TEXTS = {
  '=': (text: string, other: string) => text === other,
  contains: (text: string, other: string) => text.includes(other),
  startsWith: (text: string, other: string) => text.startsWith(other),
  endsWith: (text: string, other: string) => text.endsWith(other),
}

/** By how many members the lists share, and how many each has. */
const LISTS: Record<ListRelation, (shared: number, own: number, other: number) => boolean> = {
  overlaps: (shared) => shared > 0,
  hasAll: (shared, _, other) => shared === other,
  hasSame: (shared, own, other) => shared === other && shared === own,
}

function wallReader({ timeZone, isDay }: Clock): (instant: number) => number {
  const { toWall } = zoneNamed(timeZone)
  return isDay ? (instant) => startOf(toWall(instant), 'day') : toWall
}

function filledPairTest(comparison: Comparison): (cell: never, other: never) => boolean {
  switch (comparison.of) {
    case 'number': {
      const { relation, plus } = comparison
      return (cell: Numeric, other: Numeric) =>
        ORDERS[relation](compareNumbers(cell, plus === undefined ? other : sumOf([other, plus])))
    }
    case 'date': {
      const { relation, clocks, months, plus } = comparison
      const [ownWall, otherWall] = [wallReader(clocks[0]), wallReader(clocks[1])]
      const moved = (wall: number): number => (months ? shift(wall, months, 'month') : wall) + plus
      return (cell: number, other: number) =>
        ORDERS[relation](ownWall(cell) - moved(otherWall(other)))
    }
    case 'text': {
      const test = TEXTS[comparison.relation]
      return comparison.caseSensitive
        ? test
        : (cell: string, other: string) => test(fold(cell), fold(other))
    }
    case 'option':
    case 'boolean':
      return (cell, other) => cell === other
    case 'list':
      return (members: string[], others: string[]) => {
        const own = textSet(members)
        const shared = others.filter((member) => own.has(member)).length
        return LISTS[comparison.relation](shared, members.length, others.length)
      }
  }
}

/** What a comparison means for two cells. */
export function pairTest(comparison: Comparison): (cell: unknown, other: unknown) => boolean {
  const test = filledPairTest(comparison)
  return (cell, other) =>
    cell !== undefined && other !== undefined && test(cell as never, other as never)
}
