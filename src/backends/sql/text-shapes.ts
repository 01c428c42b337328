/**
 * Patterns for text that is a number, a date or a time. A cast would throw on `2026-02-30`, or make
 * March of it. PostgreSQL, PCRE, ICU and RE2 read them alike; match them whatever the case.
 */
const oneOf = (...patterns: string[]): string => `(${patterns.join('|')})`

const YEAR = '([1-9][0-9]{3}|0[1-9][0-9]{2}|00[1-9][0-9]|000[1-9])'
const BY_FOUR = '(0[48]|[2468][048]|[13579][26])'
const LEAP_YEAR = `([0-9]{2}${BY_FOUR}|${BY_FOUR}00)`

interface Days {
  year: string
  /** `0?` marks a zero that may be left out. */
  month: string
  monthName: string
  day: string
}

const LONG_MONTHS = 'jan(uary)?|mar(ch)?|may|july?|aug(ust)?|oct(ober)?|dec(ember)?'
const SHORT_MONTHS = 'apr(il)?|june?|sep(t|tember)?|nov(ember)?'
const FEBRUARY = { month: '0?2', monthName: 'feb(ruary)?' }

const CALENDAR: Days[] = [
  {
    year: YEAR,
    month: '(0?[13578]|1[02])',
    monthName: `(${LONG_MONTHS})`,
    day: '(0?[1-9]|[12][0-9]|3[01])',
  },
  {
    year: YEAR,
    month: '(0?[469]|11)',
    monthName: `(${SHORT_MONTHS})`,
    day: '(0?[1-9]|[12][0-9]|30)',
  },
  { year: YEAR, ...FEBRUARY, day: '(0?[1-9]|1[0-9]|2[0-8])' },
  { year: LEAP_YEAR, ...FEBRUARY, day: '29' },
]

type Spelling = (days: Days) => string

const iso: Spelling = ({ year, month, day }) => `${year}-${month}-${day}`

const yearFirst: Spelling = ({ year, month, day }) =>
  year + oneOf(`-${month}-${day}`, `/${month}/${day}`, `${month}${day}`.replaceAll('0?', '0'))

const yearLast: Spelling = ({ year, month, monthName, day }) =>
  oneOf(`${month}/${day}/`, `${monthName} ${day},? `, `${day}[ -]${monthName}[ -]`) + year

const daysAs = (spelling: Spelling): string => oneOf(...CALENDAR.map(spelling))

const MINUTES = ':[0-5][0-9](:[0-5][0-9]([.][0-9]{1,12})?)?'
const CLOCK = oneOf(`([01]?[0-9]|2[0-3])${MINUTES}`, `(0?[0-9]|1[0-2])${MINUTES} ?[ap]m`)
const OFFSET = '( ?(z|utc|gmt|[ecmp][sd]t|[+-](0[0-9]|1[0-5])(:?[0-5][0-9])?))?'
const WEEKDAY = '((mon|tue|wed|thu|fri|sat|sun),? )?'

const withAnyTime = (day: string): string => `${day}((t|,? )${CLOCK}${OFFSET})?`

export const TIME_TEXT = `^ *${CLOCK}${OFFSET} *$`

export const ISO_DATE_TEXT = `^ *${withAnyTime(daysAs(iso))} *$`

/** Also the other spellings that both PostgreSQL and the browser read. */
export const DATE_TEXT = `^ *${withAnyTime(oneOf(daysAs(yearFirst), WEEKDAY + daysAs(yearLast)))} *$`
