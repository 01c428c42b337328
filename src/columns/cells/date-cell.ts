import { readWrittenDate } from '../../values/cells/written-date.js'
import type { ResolvedContext } from '../../values/context.js'
import { startInstant } from '../../values/date-text.js'
import { readNumeric } from '../../values/number.js'
import { DAY } from '../../values/wall-clock.js'
import { type Zone, zoneNamed } from '../../values/zone.js'
import { UNREADABLE } from '../column-type.js'
import type { CellSettings } from './plain-cell.js'

// What JSON mostly holds, and every runtime reads alike and quickly. They differ on February 30.
const PLAIN_ISO =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])(T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d{3})?Z)?$/

// The end of the year 9999. A larger number is not seconds.
const LAST_SECOND = 253_402_300_799

// Before March 1900, spreadsheets disagree by a day. The last is in the year 9999.
const DAY_NUMBERS = { first: 61, of1970: 25_569, end: 2_958_466 }

/** To the second, since a fraction of a day is seldom exact. */
function fromDayNumber(days: number, zone: Zone): number {
  if (!(days >= DAY_NUMBERS.first && days < DAY_NUMBERS.end)) return Number.NaN
  return zone.toInstant(Math.round(((days - DAY_NUMBERS.of1970) * DAY) / 1000) * 1000)
}

/** The zone of cells that have no offset. */
export function zoneOfCells({ cells }: CellSettings, context: ResolvedContext): Zone {
  return cells?.timeZone ? zoneNamed(cells.timeZone) : context.zone
}

function instantOf(cell: unknown, column: CellSettings, context: ResolvedContext): number {
  const { epoch, dayNumbers, locale } = column.cells ?? {}
  if (cell instanceof Date) return cell.getTime()
  const count = typeof cell === 'string' && !epoch && !dayNumbers ? undefined : readNumeric(cell)
  if (count !== undefined && dayNumbers)
    return fromDayNumber(Number(count), zoneOfCells(column, context))
  if (count !== undefined && epoch === 's')
    return Math.abs(Number(count)) <= LAST_SECOND ? Math.round(Number(count) * 1000) : Number.NaN
  if (count !== undefined) return new Date(Number(count)).getTime()
  if (typeof cell !== 'string') return Number.NaN
  if (PLAIN_ISO.test(cell)) {
    const time = Date.parse(cell)
    return cell.includes('T') ? time : zoneOfCells(column, context).toInstant(time)
  }
  const date = readWrittenDate(cell, locale)
  return date ? startInstant(date, { zone: zoneOfCells(column, context) }) : Number.NaN
}

/** Gives epoch milliseconds. */
export function readDateCell(
  cell: unknown,
  column: CellSettings,
  context: ResolvedContext,
): number | typeof UNREADABLE {
  const instant = instantOf(cell, column, context)
  return Number.isNaN(instant) ? UNREADABLE : instant
}
