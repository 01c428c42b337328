import { Problem } from '../model/problem.js'
import { readFixedDate, startInstant } from './date-text.js'
import { type Spelling, STORED_SPELLING } from './spelling.js'
import { isTimeZone, runtimeTimeZone, type Zone, zoneNamed } from './zone.js'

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
  /** What each `{ variable }` in a filter stands for, such as `{ me: user.id }`. One with no value is refused. */
  variables?: Readonly<Record<string, string | number | boolean | null | undefined>>
}

/** The context in use, with its defaults filled in. Send it to a server with the filters. */
export interface FilterSettings extends FilterContext {
  timeZone: string
  weekStartsOn: number
}

export interface ResolvedContext {
  readonly now: number
  readonly zone: Zone
  readonly weekStartsOn: number
  readonly spelling: Spelling
  readonly variables?: FilterContext['variables']
}

/** Also accepts the POSIX spelling, `zh_CN`. */
export function localeOf(locale: string): Intl.Locale {
  return new Intl.Locale(locale.replaceAll('_', '-'))
}

export function localeTag(locale: string): string {
  try {
    return `${localeOf(locale)}`
  } catch {
    throw new RangeError(`filterbar: "${locale}" is not a locale. Use a tag such as "en-GB".`)
  }
}

/** For a server, whose own time zone says nothing about the person who made the filter. */
export function refuseMissingZone(): never {
  throw new Problem('needsTimeZone')
}

function readNow(context: { zone: Zone }, now: FilterContext['now'] = Date.now()): number {
  const date = typeof now === 'string' && readFixedDate(now)
  return date && !(date instanceof Problem) ? startInstant(date, context) : +now
}

/** Throws for a setting that cannot be read, naming the fix. */
export function resolveContext(
  context: FilterContext = {},
  missingZone: () => string = runtimeTimeZone,
): ResolvedContext {
  const { now, timeZone, weekStartsOn = 1, variables } = context
  if (![0, 1, 2, 3, 4, 5, 6].includes(weekStartsOn)) {
    throw new RangeError(`filterbar: weekStartsOn is ${weekStartsOn}. Use 0 (Sunday) to 6.`)
  }
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    throw new RangeError(
      `filterbar: unknown time zone "${timeZone}". Use an IANA name, such as "Europe/Paris".`,
    )
  }
  let zone: Zone | undefined
  const resolved = {
    now: 0,
    weekStartsOn,
    variables,
    spelling: STORED_SPELLING,
    // Asking for the runtime's zone is slow, and most filters never need it.
    get zone(): Zone {
      zone ??= zoneNamed(timeZone ?? missingZone())
      return zone
    },
  }
  resolved.now = readNow(resolved, now)
  if (Number.isNaN(new Date(resolved.now).getTime())) {
    throw new RangeError(`filterbar: now is "${now}". Give a Date, ISO text or epoch milliseconds.`)
  }
  return resolved
}
