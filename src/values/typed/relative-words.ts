import { boundedCache } from '../../model/bounded-cache.js'
import { MAX_AMOUNT, type RelativeDate } from '../relative-date.js'
import { squeezed } from './plain-text.js'

const UNITS = ['minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const
// Languages have words for these, such as "avant-hier".
const NEAR = [0, -1, 1, -2, 2]

type Numerals = 'auto' | 'always'

const formats = /* @__PURE__ */ boundedCache<string, Intl.RelativeTimeFormat>(16)

function printed(
  amount: number,
  unit: Intl.RelativeTimeFormatUnit,
  numeric: Numerals,
  locale: string,
): string {
  const format = formats(
    `${locale} ${numeric}`,
    () => new Intl.RelativeTimeFormat(locale, { numeric }),
  )
  return squeezed(format.format(amount, unit))
}

/** "1,000" and "1 000" are one amount. */
const ungrouped = (text: string): string => text.replace(/(\d)[.,٬' ](?=\d{3})/g, '$1')

/**
 * Reads "yesterday", "last month" or "3 days ago" in a locale, by finding what Intl would print so.
 * "2 weeks ago" is that whole week, or with `asDay` the one day.
 */
export function readRelativeWords(
  typed: string,
  locale: string,
  asDay: boolean,
): RelativeDate | undefined {
  const text = ungrouped(squeezed(typed))
  if (text === printed(0, 'second', 'auto', locale))
    return { anchor: 'now', amount: 0, unit: 'day' }
  const size = Number(/\d+/.exec(text)?.[0] ?? 0)
  if (size > MAX_AMOUNT) return undefined
  for (const amount of size > 0 ? [-size, size] : NEAR) {
    for (const unit of UNITS) {
      const says = (numeric: Numerals): boolean =>
        ungrouped(printed(amount, unit, numeric, locale)) === text
      const [isNamed, isCounted] = [says('auto'), amount !== 0 && says('always')]
      if (!isNamed && !isCounted) continue
      if (unit === 'minute' || unit === 'hour')
        return amount === 0 ? undefined : { anchor: 'now', amount, unit }
      if (unit === 'day') return { anchor: 'today', amount, unit }
      // "Last month" is always the month, and "1 month ago" always the day.
      const isPeriod = unit === 'quarter' || (isNamed && !(isCounted && asDay))
      return isPeriod ? { anchor: unit, amount } : { anchor: 'today', amount, unit }
    }
  }
  return undefined
}
