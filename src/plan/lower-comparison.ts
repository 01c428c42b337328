import { storedNumber } from '../columns/bounds.js'
import { comparedAs, readShift } from '../columns/column-value.js'
import type { ColumnConfig } from '../columns/config.js'
import type { ReadScope } from '../columns/read-scope.js'
import { zoneOfDays } from '../columns/types/date.js'
import type { ColumnValue } from '../model/filters.js'
import {
  allOf,
  type Clock,
  type Comparison,
  type Order,
  type Plan,
  type Relation,
} from '../model/plan.js'
import type { ResolvedContext } from '../values/context.js'
import { type Duration, type DurationUnit, isClockUnit } from '../values/relative-date.js'
import { DAY, HOUR, MINUTE } from '../values/wall-clock.js'

const SHIFTS: Record<DurationUnit, [months: number, milliseconds: number]> = {
  minute: [0, MINUTE],
  hour: [0, HOUR],
  day: [0, DAY],
  week: [0, 7 * DAY],
  month: [1, 0],
  year: [12, 0],
}

type Edge = [relation: Order, plus: number]

/** A moment against a day, which lasts until the next midnight. */
const AGAINST_DAY: Record<Order, Edge[]> = {
  '<': [['<', 0]],
  '<=': [['<', DAY]],
  '=': [
    ['>=', 0],
    ['<', DAY],
  ],
  '>=': [['>=', 0]],
  '>': [['>=', DAY]],
}

/** A day's midnight against a moment, which stands for the day that it falls on. */
const AGAINST_MOMENT: Record<Order, Edge[]> = {
  '<': [['<=', -DAY]],
  '<=': [['<=', 0]],
  '=': [
    ['>', -DAY],
    ['<=', 0],
  ],
  '>=': [['>', -DAY]],
  '>': [['>', 0]],
}

function compareDates(
  relation: Order,
  [own, other]: [ColumnConfig, ColumnConfig],
  shift: Duration | undefined,
  context: ResolvedContext,
): Plan {
  const [months, plus] = SHIFTS[shift?.unit ?? 'hour'].map(
    (size) => size * (shift?.amount ?? 0) + 0,
  ) as [number, number]
  const [isDay, isOtherDay] = [own.type === 'date', other.type === 'date']
  // Two moments are in the same order everywhere, so they need no zone.
  const needsZone = isDay || isOtherDay || (shift && !isClockUnit(shift.unit))
  const clockOf = (column: ColumnConfig): Clock => ({
    timeZone: needsZone ? (zoneOfDays(column) ?? context.zone).name : 'UTC',
    isDay: column.type === 'date',
  })
  const clocks: [Clock, Clock] = [clockOf(own), clockOf(other)]
  let edges: Edge[] = [[relation, 0]]
  if (isOtherDay && !isDay) edges = AGAINST_DAY[relation]
  else if (isDay && (!isOtherDay || plus % DAY !== 0)) edges = AGAINST_MOMENT[relation]
  const ids = { columnId: own.id, otherId: other.id }
  return allOf(
    edges.map(([order, more]) => ({
      kind: 'compare',
      of: 'date',
      ...ids,
      relation: order,
      clocks,
      months,
      plus: plus + more,
    })),
  )
}

/** For a value that was read, and so fits the column and the relation. */
export function lowerComparison(
  relation: Relation,
  column: ColumnConfig,
  { column: otherId, plus }: ColumnValue,
  { columns, context }: ReadScope,
): Plan {
  const other = columns.get(otherId)
  const of = comparedAs(column)
  if (of === 'date') {
    const shift = plus === undefined ? undefined : (readShift(`${plus}`) as Duration)
    return compareDates(relation as Order, [column, other], shift, context)
  }
  return {
    kind: 'compare',
    columnId: column.id,
    otherId,
    of,
    relation,
    ...(plus !== undefined && { plus: storedNumber(plus) }),
    ...(of === 'text' && { caseSensitive: Boolean(column.caseSensitive && other.caseSensitive) }),
  } as Comparison
}
