import { readDateCell, zoneOfCells } from '../../columns/cells/date-cell.js'
import type { ColumnConfig } from '../../columns/config.js'
import { zoneOfDays } from '../../columns/types/date.js'
import { Problem } from '../../model/problem.js'
import { readWrittenDate } from '../../values/cells/written-date.js'
import type { ResolvedContext } from '../../values/context.js'
import { fixedDateText, startInstant } from '../../values/date-text.js'
import { separatorOf } from '../../values/typed/date.js'
import { isoDay, startOf, timeOfDay } from '../../values/wall-clock.js'

// A shorter number is a year, or is still being typed.
const COUNT = /^\d{5,}(\.\d+)?$/
const COMPACT = /^\d{8}$/
// `25.12.26` or `15-Feb-26`. In `Mar 13 - 19`, the last number is no year.
const HAS_YEAR = /\d{4}|^\d\d?([-./ ])[\p{L}\d]+\1\d\d\b/u

function dateOfCount(
  text: string,
  column: ColumnConfig,
  context: ResolvedContext,
): string | Problem {
  const instant = readDateCell(text, column, context)
  if (typeof instant !== 'number') return new Problem('notDate')
  // A date column's days are in the cells' zone, and a time of day is in the page's.
  const zone = column.type === 'date' ? zoneOfCells(column, context) : context.zone
  const wall = zone.toWall(instant)
  const isWholeDay = column.cells?.dayNumbers && !text.includes('.')
  if (column.type === 'date' || isWholeDay) return isoDay(wall)
  const time = { start: timeOfDay(wall) - (timeOfDay(wall) % 1000), length: 1000 }
  return fixedDateText({ day: startOf(wall, 'day'), unit: 'day', time })
}

/** Where a column holds the days of its own zone, `2026-02-01T00:00Z` is one of those, whatever the page's zone. */
export function dayOfInstant(text: string, column: ColumnConfig): string | undefined {
  const zone = zoneOfDays(column)
  const date = zone && readWrittenDate(text, column.cells?.locale)
  return zone && date?.offset ? isoDay(zone.toWall(startInstant(date, { zone }))) : undefined
}

/** Reads text as the column would read a cell that holds it. */
export function readCopiedDate(
  text: string,
  column: ColumnConfig,
  context: ResolvedContext,
): string | Problem {
  const { locale, epoch, dayNumbers } = column.cells ?? {}
  if ((epoch || dayNumbers) && COUNT.test(text)) return dateOfCount(text, column, context)
  const isDated = COMPACT.test(text) || (locale && HAS_YEAR.test(text))
  const date = isDated ? readWrittenDate(text, locale) : undefined
  return date ? fixedDateText(date) : new Problem('notDate')
}

/** `01.02.2026` has the dots of German cells, which nobody types for an American date. */
export function isWrittenAsCells(text: string, { cells }: ColumnConfig, locale = 'en'): boolean {
  const separator = /^\d\d?(\D)/.exec(text)?.[1]
  return separator === separatorOf(cells?.locale ?? locale) && separator !== separatorOf(locale)
}
