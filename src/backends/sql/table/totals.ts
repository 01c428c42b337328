import { zoneOfCells } from '../../../columns/cells/date-cell.js'
import { hasDates } from '../../../columns/settings.js'
import type { ColumnSummary } from '../../../formats/table/exchange.js'
import type { Fields } from '../../../model/fields.js'
import type { ResolvedContext } from '../../../values/context.js'
import { isoDay } from '../../../values/wall-clock.js'
import type { Statistic, Summarized } from '../../table/measures.js'
import type { Pending } from '../../table/request.js'
import { isEmpty } from '../compile.js'
import { raw, type Sql, sql } from '../fragment.js'
import { measureOf } from '../measure-of.js'
import { holdsDayText } from '../stored-dates.js'
import { holdsDays, type StoredField } from '../stored-field.js'
import type { TableDialect } from './dialects/table-dialect.js'
import type { Selection } from './selection.js'

const aliasOf = (statistic: Statistic, place: number): string => `filterbar${statistic}${place}`

function aggregateColumns(
  { stored, statistics }: Summarized<StoredField>,
  place: number,
  context: ResolvedContext,
  { average }: TableDialect,
): [string, Sql][] {
  // With the zero, PostgreSQL adds up a `real` in double precision.
  const number = sql`CASE WHEN ${isEmpty(stored)} THEN NULL ELSE ${measureOf(stored, context)} + 0 END`
  return statistics.map((name) => {
    const aggregate = name === 'avg' && average ? average(number) : sql`${raw(name)}(${number})`
    return [aliasOf(name, place), stored.dialect.asDouble(aggregate)]
  })
}

function dateText(milliseconds: number, stored: StoredField, context: ResolvedContext): string {
  const date = new Date(Math.round(milliseconds))
  // PostgreSQL has dates that are infinite.
  if (Number.isNaN(date.getTime())) return `${milliseconds}`
  if (holdsDayText(stored))
    return isoDay(zoneOfCells(stored.column, context).toWall(date.getTime()))
  return holdsDays(stored) ? isoDay(milliseconds) : date.toISOString()
}

function summaryIn(
  record: Fields,
  { stored, statistics }: Summarized<StoredField>,
  place: number,
  context: ResolvedContext,
): ColumnSummary {
  function statisticOf(name: Statistic): number | string | null {
    const value = record[aliasOf(name, place)]
    if (value === null) return name === 'sum' ? 0 : null
    return hasDates(stored.column) ? dateText(Number(value), stored, context) : Number(value)
  }
  return Object.fromEntries(statistics.map((name) => [name, statisticOf(name)]))
}

/** How many rows match, and their summaries, from one statement. */
export function pendingTotals({
  table: { from, summaries, tableDialect },
  scope: { context },
  where,
  read,
}: Selection): Pending<{ total: number; summaries?: Record<string, ColumnSummary> }> {
  const aggregates = Object.fromEntries(
    summaries.flatMap((one, place) => aggregateColumns(one, place, context, tableDialect)),
  )
  const readRecords = read({
    columns: { filterbartotal: raw('count(*)'), ...aggregates },
    from,
    where,
  })
  return async () => {
    const [record] = (await readRecords()) as [Fields]
    const total = Number(record.filterbartotal)
    const entries = summaries.map((one, place) => [
      one.stored.column.id,
      summaryIn(record, one, place, context),
    ])
    return entries.length > 0 ? { total, summaries: Object.fromEntries(entries) } : { total }
  }
}
