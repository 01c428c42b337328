import { zoneOfCells } from '../columns/cells/date-cell.js'
import type { ColumnConfig } from '../columns/config.js'
import type { Bounds, TextMatch } from '../model/plan.js'
import { clockText } from '../values/clock-time.js'
import type { ResolvedContext } from '../values/context.js'
import { INVISIBLES, looksBlank } from '../values/fold.js'
import { MINUTE } from '../values/wall-clock.js'
import { firstDayFrom, type Zone } from '../values/zone.js'

/** What `String.prototype.trim` removes. */
export const WHITESPACE =
  '\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff'

/** Each character of the inside of a character class. */
export function spelledOut(characterClass: string): string {
  return characterClass.replace(/(.)-(.)/g, (_, first: string, last: string) => {
    const [from, to] = [first.charCodeAt(0), last.charCodeAt(0)]
    return String.fromCharCode(...Array.from({ length: to - from + 1 }, (_, i) => from + i))
  })
}

/** Every character that an empty cell may be made of. */
export const BLANKS = WHITESPACE + spelledOut(INVISIBLES)

/** The patterns to search a field with. One that the app folded may hold either version of `foldText`. */
export function storedPatterns(match: TextMatch, isPreFolded: boolean): string[] {
  const { patterns, firstFoldPatterns = [] } = match
  return (isPreFolded ? [...patterns, ...firstFoldPatterns] : patterns).filter(isStorable)
}

/** Whether the text of an empty cell could pass, so that such cells must be ruled out. */
export function mayMatchEmpty({ patterns }: TextMatch, { cells }: ColumnConfig): boolean {
  return Boolean(cells?.empty) || patterns.some((text) => looksBlank(text.replace(/[%_]/g, '')))
}

/** Databases hold neither NUL nor half a surrogate pair, so text with one can match nothing. */
export const isStorable = (text: string): boolean => !/[\0\p{Cs}]/u.test(text)

export const INTEGER_BITS = { smallint: 16, integer: 32, bigint: 64 }

/** Whether text is how the type writes one of its values. Any other would be an error, or another value. */
export function fitsType(text: string, type: string): boolean {
  if (type === 'uuid') return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)
  if (!Object.hasOwn(INTEGER_BITS, type)) return true
  const bits = INTEGER_BITS[type as keyof typeof INTEGER_BITS]
  return /^(0|-?[1-9]\d{0,18})$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text)
}

const FIRST = Date.parse('0001-01-01T00:00:00.000Z')
const LAST = Date.parse('9999-12-31T23:59:59.999Z')

/** From `start` up to, but not including, `end`. */
export interface Interval {
  start?: number
  end?: number
}

/** Keeps a period within the years that databases can write. Gives nothing if it lies outside them. */
function writable({ start = -Infinity, end = Infinity }: Interval): Interval | undefined {
  if (start > LAST || end <= FIRST) return undefined
  return { start: start > FIRST ? start : undefined, end: end > LAST ? undefined : end }
}

/** Date ranges are always lowered as half-open. */
export function instantsOf({ min, max }: Bounds): Interval | undefined {
  return writable({ start: min as number | undefined, end: max as number | undefined })
}

/** The same period for a column of days, each of which stands for its first moment in the zone. */
function daysOf({ min, max }: Bounds, zone: Zone): Interval | undefined {
  const [start, end] = [min, max].map((instant) =>
    instant === undefined ? undefined : firstDayFrom(Number(instant), zone),
  )
  return writable({ start, end })
}

/** A date range as a field of this storage must be compared: in days, or in instants. */
export function storedInterval(
  range: Bounds,
  { column, storage }: { column: ColumnConfig; storage?: unknown },
  context: ResolvedContext,
): Interval | undefined {
  return storage === 'date' ? daysOf(range, zoneOfCells(column, context)) : instantsOf(range)
}

/** The milliseconds in one unit of a number since 1970. Nothing for any other storage. */
export function epochUnit(storage: unknown): number | undefined {
  return storage === 'epoch-s' ? 1000 : storage === 'epoch-ms' ? 1 : undefined
}

export function holdsNumbers({ type }: ColumnConfig, storage: unknown): boolean {
  return type === 'number' || epochUnit(storage) !== undefined
}

/** The numbers and booleans that would read as these option values. */
export function typedForms(values: readonly string[]): (number | boolean)[] {
  return values.flatMap((value): (number | boolean)[] => {
    if (value === 'true' || value === 'false') return [value === 'true']
    return Number.isFinite(+value) && `${+value}` === value ? [+value] : []
  })
}

const MINUTES_IN_DAY = 1440

/** Bounds in minutes as `HH:mm`, up to the start of the next minute: a cell's seconds are ignored. */
export function clockInterval({
  min = 0,
  max = MINUTES_IN_DAY - 1,
  excludeMin,
  excludeMax,
}: Bounds): [start: string, end: string] {
  const text = (minute: number): string =>
    minute < MINUTES_IN_DAY ? clockText({ start: minute * MINUTE, length: MINUTE }) : '24:00'
  return [text(Number(min) + (excludeMin ? 1 : 0)), text(Number(max) + (excludeMax ? 0 : 1))]
}
