import { InputProblem } from '../model/input-problem.js'
import { Problem } from '../model/problem.js'
import { readFixedDate, startInstant } from './date-text.js'
import { type Spelling, STORED_SPELLING } from './spelling.js'
import { runtimeTimeZone, type Zone, zoneNamed } from './zone.js'

/** What a filter's meaning depends on, besides the columns. */
export interface FilterContext {
  /** The moment that `today` and `now` refer to. Defaults to the clock. */
  now?: Date | string | number
  /** An IANA name. Defaults to the runtime's zone. */
  timeZone?: string
  /** 0 is Sunday. Defaults to Monday. */
  weekStartsOn?: number
  /** A BCP 47 tag, for reading numbers and dates as people type them. */
  locale?: string
}

export interface ResolvedContext {
  readonly now: number
  readonly zone: Zone
  readonly weekStartsOn: number
  readonly spelling: Spelling
}

/** Also accepts the POSIX spelling, `zh_CN`. */
export function localeTag(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0]!
  } catch {
    throw new RangeError(`filterbar: "${locale}" is not a locale. Use a tag such as "en-GB".`)
  }
}

function readNow(now: Date | string | number, context: { zone: Zone }): number {
  const date = typeof now === 'string' ? readFixedDate(now) : undefined
  const instant = date && !(date instanceof Problem) ? startInstant(date, context) : Number(now)
  if (Number.isNaN(new Date(instant).getTime())) {
    throw new RangeError(`filterbar: now is "${now}". Give a Date, ISO text or epoch milliseconds.`)
  }
  return instant
}

/** For a server, whose own time zone says nothing about the person who made the filter. */
export function refuseMissingZone(): never {
  throw new InputProblem('needsTimeZone')
}

export function resolveContext(
  context: FilterContext = {},
  missingZone: () => string = runtimeTimeZone,
): ResolvedContext {
  const { now = Date.now(), timeZone, weekStartsOn = 1 } = context
  if (![0, 1, 2, 3, 4, 5, 6].includes(weekStartsOn)) {
    throw new RangeError(`filterbar: weekStartsOn is ${weekStartsOn}. Use 0 (Sunday) to 6.`)
  }
  let zone = timeZone === undefined ? undefined : zoneNamed(timeZone)
  const resolved = {
    now: 0,
    weekStartsOn,
    spelling: STORED_SPELLING,
    // Asking for the runtime's zone is slow, and most filters never need it.
    get zone(): Zone {
      zone ??= zoneNamed(missingZone())
      return zone
    },
  }
  resolved.now = readNow(now, resolved)
  return resolved
}
