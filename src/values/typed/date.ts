import { boundedCache } from '../../model/bounded-cache.js'
import { Problem } from '../../model/problem.js'
import { type FixedDate, fixedDate, fixedQuarter } from '../date-text.js'
import { weekdayOf } from '../wall-clock.js'
import { indexNamed } from './calendar-names.js'

// Words that stand between the parts of a date and say nothing: "4th of March", "4 de marzo".
const FILLER = /^(st|nd|rd|th|of|de|del|er|à|às|um|om|г|р|[年月日년월일])$/i

const layouts = /* @__PURE__ */ boundedCache<string, Intl.DateTimeFormatPart[]>(16)

const layoutOf = (locale: string): Intl.DateTimeFormatPart[] =>
  layouts(locale, () => new Intl.DateTimeFormat(locale).formatToParts(0))

/** What stands between a date's numbers. */
export const separatorOf = (locale: string): string => layoutOf(locale)[1]!.value.trim()

export function comesBefore(part: string, other: string, locale: string): boolean {
  const order: string[] = layoutOf(locale).map(({ type }) => type)
  return order.indexOf(part) < order.indexOf(other)
}

const wordsOf = (text: string): string[] =>
  (text.match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => !FILLER.test(word))

/** Writes out a two-digit year, as one from 1950 to 2049. Other text is given back as it is. */
export function withFullYear(text: string, locale: string): string {
  if (/\d{3}/.test(text)) return text
  const numbers = [...text.matchAll(/\d+/g)]
  // `15-Feb-26` is written the same way everywhere.
  const hasEnglishMonth = wordsOf(text).some((word) => indexNamed('month', word) !== undefined)
  const isYearFirst = !hasEnglishMonth && comesBefore('year', 'day', locale)
  // Canada writes 26-12-25 with the year first, but 25/12/26 in either of the other ways.
  if (isYearFirst && !text.includes(separatorOf(locale))) return text
  const year = isYearFirst ? numbers[0] : numbers.at(-1)
  const isWhole = numbers.length === 3 || (numbers.length === 2 && wordsOf(text).length > 0)
  if (!isWhole || year?.[0].length !== 2) return text
  return text.slice(0, year.index) + (Number(year[0]) < 50 ? '20' : '19') + text.slice(year.index)
}

function readDay(text: string, locale?: string): FixedDate | Problem {
  const quarter = /^(?:(\d{4})[- ]?Q([1-4])|Q([1-4])[- /](\d{4}))$/i.exec(text)
  if (quarter)
    return fixedQuarter(Number(quarter[1] ?? quarter[4]), Number(quarter[2] ?? quarter[3]))
  // A sign or dash at either end is half-typed or cut off, and must not pass as a shorter date.
  if (/^[^\d\p{L}]|[-/,]$|[^\d\p{L}\p{M}\s.,/-]/u.test(text)) return new Problem('notDate')
  const numbers: string[] = text.match(/\d+/g) ?? []
  const words = wordsOf(text)
  const yearAt = numbers.findIndex((number) => number.length === 4)
  const others = numbers.filter((_, i) => i !== yearAt)
  if (yearAt < 0 && numbers.length + words.length === 3) return new Problem('dateNeedsYear')
  const isMisshapen = others.some((number) => number.length > 2) || others.length + words.length > 2
  if (yearAt < 0 || isMisshapen || words.length > 1) return new Problem('notDate')
  const year = Number(numbers[yearAt])
  const [first, second] = others.map(Number)
  if (words[0] !== undefined) {
    const month = indexNamed('month', words[0], locale)
    return month === undefined ? new Problem('notDate') : fixedDate(year, month + 1, first)
  }
  if (yearAt === 0 || second === undefined) return fixedDate(year, first, second)
  if (yearAt === 1) return new Problem('notDate')
  if (!locale && first !== second && first! <= 12 && second <= 12)
    return new Problem('dateNeedsLocale')
  const dayFirst = locale ? comesBefore('day', 'month', locale) : first! > 12
  return dayFirst ? fixedDate(year, second, first) : fixedDate(year, first, second)
}

/**
 * Reads the ways people write dates. Only a locale settles `03/04/2026`. A weekday may come first,
 * as in "Wed, Mar 4 2026", but it must be the right one.
 */
export function readTypedDay(text: string, locale?: string): FixedDate | Problem {
  const date = readDay(text, locale)
  const [prefix, word] = /^([\p{L}\p{M}]+)[.,]* /u.exec(text) ?? []
  if (!(date instanceof Problem) || !prefix) return date
  const rest = readDay(text.slice(prefix.length), locale)
  const isRight =
    'day' in rest &&
    rest.unit === 'day' &&
    weekdayOf(rest.day) === indexNamed('weekday', word!, locale)
  return isRight ? rest : date
}
