import { Problem } from '../../model/problem.js'
import type { ResolvedContext } from '../context.js'
import type { DayReader } from '../date-text.js'
import { dateValueText, readDateValue } from '../period.js'
import { dayParts } from '../wall-clock.js'
import { readTypedDay } from './date.js'
import { plainText } from './plain-text.js'
import { readPrintedDates } from './printed-date.js'
import { readRelativeWords } from './relative-words.js'
import { readWeekdayWords } from './weekday-words.js'

export interface DateWordsOptions {
  context: ResolvedContext
  locale?: string
  /** Whether "2 weeks ago" is one day, as it is after "before", or that whole week. */
  asDay: boolean
  /** Whether "Monday" is the latest one, as it is after "since". */
  looksBack?: boolean
}

const STORED = /^\d{4}(-|$)|^[a-z]+([@+-]|$)/i
// Longer than any that a token prints.
const MAX_LENGTH = 100

/** Also takes a day or a month by its name alone, as one of this year. */
function dayReader(locale: string | undefined, thisYear: () => number): DayReader {
  return (text) => {
    const date = readTypedDay(text, locale)
    // In "Mar 9, 20", the year is still being typed.
    const hasNoYear = /\p{L}/u.test(text) && /^\D*(\d\d?)?\D*$/.test(text)
    if (!(date instanceof Problem) || !hasNoYear) return date
    const withYear = readTypedDay(`${text} ${thisYear()}`, locale)
    return withYear instanceof Problem && withYear.reason !== 'noSuchDay' ? date : withYear
  }
}

/**
 * Reads a date as people and tokens say it, in the locale or in English. It gives the stored spelling
 * of one date, or of two for a range such as "Mar 3 – 9".
 */
export function readDateWords(
  typed: string,
  { context, locale, asDay, looksBack = false }: DateWordsOptions,
): string[] | Problem {
  const text = plainText(typed)
  if (text.length > MAX_LENGTH || /\d\.\.|\.\.\d/.test(text)) return new Problem('notDate')
  const stored = STORED.test(text) ? readDateValue(text) : undefined
  if (stored && !(stored instanceof Problem)) return [dateValueText(stored)]

  const thisYear = (): number => dayParts(context.zone.toWall(context.now))[0]
  for (const language of new Set([locale ?? 'en', 'en'])) {
    const dates = /\d/.test(text) ? readPrintedDates(text, language, thisYear()) : undefined
    if (dates) return dates.map(dateValueText)
    const relative = readRelativeWords(text.replace(/^an? /i, '1 '), language, asDay)
    if (relative) return [dateValueText(relative)]
  }
  const date = readDateValue(text, dayReader(locale, thisYear))
  if (!(date instanceof Problem)) return [dateValueText(date)]
  const weekday = readWeekdayWords(text, context, locale, looksBack)
  if (weekday) return [weekday]
  // Any three words or numbers with no year among them look to the reader of days like a date.
  const hasTwoNumbers = /\d\D+\d/.test(text)
  return date.reason === 'dateNeedsYear' && !hasTwoNumbers ? new Problem('notDate') : date
}
