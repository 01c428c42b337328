/** Reads the dates and ranges that tokens print, by patterns made from the very formats that print them. */

import { boundedCache } from '../../model/bounded-cache.js'
import { Problem } from '../../model/problem.js'
import { sinceMidnight } from '../clock-time.js'
import { type DateShape, shapeFormat } from '../date-format.js'
import { type FixedDate, fixedDate } from '../date-text.js'
import { escapeRegExp } from '../escape.js'
import { DAY, HOUR, MINUTE } from '../wall-clock.js'
import { indexNamed } from './calendar-names.js'
import { squeezed } from './plain-text.js'

type Part = Intl.DateTimeFormatPart & { source?: string }

interface Pattern {
  regex: RegExp
  /** The part that each group captures. */
  fields: Part[]
}

interface Printing {
  patterns: Pattern[]
  /** For each word such as PM, the hours that it adds. */
  dayPeriods: Map<string, number>
}

const DAY_SHAPES: DateShape[] = [
  { unit: 'year', showsYear: true },
  { unit: 'month', showsYear: true },
  { unit: 'day', showsYear: false },
  { unit: 'day', showsYear: true },
]
const CLOCK_SHAPES: DateShape[] = [false, true].flatMap((showsYear) =>
  (['minutes', 'seconds'] as const).map((clock) => ({ unit: 'day' as const, showsYear, clock })),
)
const START = Date.UTC(2021, 2, 3, 1, 10, 10)
// A range is laid out by the largest part in which its ends differ.
const LENGTHS = [1000, MINUTE, 2 * HOUR, 14 * HOUR, DAY, 31 * DAY, 400 * DAY]

/** Commas and full stops are easily left out. */
function literalSource(char: string): string {
  return /[.,،]/.test(char) ? `[${char} ]?` : escapeRegExp(char)
}

function sourceOf({ type, value }: Part): string {
  if (type === 'literal') return ` ?${[...squeezed(value)].map(literalSource).join('')}`
  if (type === 'year') return '(\\d{4})(?!\\d)'
  return /^\d+$/.test(squeezed(value)) ? '(\\d\\d?)(?!\\d)' : '([\\p{L}\\p{M}.]+?)'
}

function findPrinting(locale: string, shapes: DateShape[]): Printing {
  const patterns = new Map<string, Pattern>()
  const dayPeriods = new Map<string, number>()
  for (const shape of shapes) {
    const format = shapeFormat(locale, shape)
    const ranges = LENGTHS.map((length) => format.formatRangeToParts(START, START + length))
    for (const parts of [format.formatToParts(START), ...ranges] as Part[][]) {
      const source = `^${parts.map(sourceOf).join('')}$`
      const fields = parts.filter(({ type }) => type !== 'literal')
      if (!patterns.has(source)) patterns.set(source, { regex: new RegExp(source, 'u'), fields })
    }
    for (let hour = 0; shape.clock === 'minutes' && hour < 24; hour++) {
      const time = hour * HOUR
      for (const { type, value } of [
        ...format.formatToParts(time),
        ...format.formatRangeToParts(time, time + MINUTE),
      ])
        if (type === 'dayPeriod') dayPeriods.set(squeezed(value), hour < 12 ? 0 : 12)
    }
  }
  return { patterns: [...patterns.values()], dayPeriods }
}

const printings = /* @__PURE__ */ boundedCache<string, Printing>(16)

/** Patterns are slow to make, so those are left out that need more numbers than the text has. */
function printingFor(text: string, locale: string): Printing {
  const numbers = text.match(/\d+/g)?.length ?? 0
  const shapes = [...(numbers >= 1 ? DAY_SHAPES : []), ...(numbers >= 3 ? CLOCK_SHAPES : [])]
  return printings(`${locale} ${shapes.length}`, () => findPrinting(locale, shapes))
}

type Fields = Partial<Record<Intl.DateTimeFormatPartTypes, string>>

function dateFrom(
  fields: Fields,
  locale: string,
  thisYear: number,
  { dayPeriods }: Printing,
): FixedDate | undefined {
  const { year = thisYear, month, day, hour, minute, second, dayPeriod } = fields
  const isNamed = month !== undefined && !/^\d/.test(month)
  const monthNumber = isNamed
    ? (indexNamed('month', month.replace(/\.$/, ''), locale) ?? Number.NaN) + 1
    : month
  const [m, d] = [monthNumber, day].map((part) => (part === undefined ? undefined : Number(part)))
  const date = fixedDate(Number(year), m, d)
  if (date instanceof Problem) return undefined
  if (hour === undefined) return date
  const halfStart = dayPeriod ? dayPeriods.get(dayPeriod) : undefined
  if (dayPeriod && halfStart === undefined) return undefined
  const start = sinceMidnight(Number(hour), Number(minute), Number(second ?? 0), halfStart)
  if (start === undefined) return undefined
  return { ...date, time: { start, length: second ? 1000 : MINUTE } }
}

/** One date, or the two ends of a range. A date with no year is in this one. */
export function readPrintedDates(
  text: string,
  locale: string,
  thisYear: number,
): FixedDate[] | undefined {
  const plain = squeezed(text)
  const printing = printingFor(plain, locale)
  for (const { regex, fields } of printing.patterns) {
    const match = regex.exec(plain)
    if (!match) continue
    const isRange = fields.some(({ source }) => source === 'endRange')
    const ends = (isRange ? ['endRange', 'startRange'] : ['none']).map((other) => {
      const own = fields.flatMap(({ type, source }, index) =>
        source === other ? [] : [[type, match[index + 1]]],
      )
      return dateFrom(Object.fromEntries(own), locale, thisYear, printing)
    })
    if (ends.every((end) => end !== undefined)) return ends
  }
  return undefined
}
