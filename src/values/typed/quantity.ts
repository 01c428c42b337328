import { boundedCache } from '../../model/bounded-cache.js'
import type { Numeric } from '../../model/plan.js'
import { Problem } from '../../model/problem.js'
import { fold } from '../fold.js'
import { negated, scaled } from '../number.js'
import { readNumberText } from './number.js'
import { plainText } from './plain-text.js'

/** The words and signs that may stand beside the digits, folded and longest first. */
interface Marks {
  /** The format's own currency, unit or percent sign. */
  units: string[]
  /** With the power of ten that each stands for. */
  sizes: [word: string, exponent: number][]
}

const SIZES: Marks['sizes'] = [
  ['thousand', 3],
  ['million', 6],
  ['billion', 9],
  ['bn', 9],
  ['k', 3],
  ['m', 6],
  ['b', 9],
]
const UNIT_DISPLAYS: Intl.NumberFormatOptions[] = [
  { currencyDisplay: 'symbol', unitDisplay: 'short' },
  { currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' },
  { currencyDisplay: 'code', unitDisplay: 'long' },
  { currencyDisplay: 'name' },
]

function partsOf(
  locale: string,
  options: Intl.NumberFormatOptions,
  samples: number[],
): Intl.NumberFormatPart[][] {
  const format = new Intl.NumberFormat(locale, options)
  return samples.map((sample) => format.formatToParts(sample))
}

const wordOf = ({ value }: Intl.NumberFormatPart): string => fold(plainText(value))

/** Beside a unit, `5m` is more likely metres or minutes than millions. */
function commonSizes(style: string | undefined, unit: string | undefined): Marks['sizes'] {
  if (style !== 'unit') return SIZES
  return unit?.startsWith('kilo') ? [] : SIZES.filter(([word]) => word === 'k')
}

function findMarks(
  locale: string,
  { style, currency, unit, notation }: Intl.NumberFormatOptions,
): Marks {
  const units = [locale, 'en']
    .flatMap((language) =>
      UNIT_DISPLAYS.flatMap((display) =>
        partsOf(language, { style, currency, unit, ...display }, [1, 2, 5]),
      ),
    )
    .flat()
    .filter(({ type }) => type === 'currency' || type === 'unit' || type === 'percentSign')
    .map(wordOf)
  // A locale's own sizes, such as Mio. or 万, are read where its tokens show them.
  const powers = notation === 'compact' ? [3, 4, 6, 8, 9, 12] : []
  const ownSizes = partsOf(
    locale,
    { notation },
    powers.map((power) => 10 ** power),
  ).flatMap((parts, index): Marks['sizes'] => {
    const [digits, word] = ['integer', 'compact'].map((wanted) =>
      parts.find(({ type }) => type === wanted),
    )
    return word ? [[wordOf(word), powers[index]! - digits!.value.length + 1]] : []
  })
  return {
    units: [...new Set(units)].sort((a, b) => b.length - a.length),
    sizes: [...ownSizes, ...commonSizes(style, unit)].sort(([a], [b]) => b.length - a.length),
  }
}

const cachedMarks = /* @__PURE__ */ boundedCache<string, Marks>(32)

function marksOf(locale: string | undefined, format: Intl.NumberFormatOptions): Marks {
  const language = locale ?? 'en'
  return cachedMarks(JSON.stringify([language, format]), () => findMarks(language, format))
}

/** Whether the text has the format's own unit, or has none and needs none. */
export function isInUnitOf(
  format: Intl.NumberFormatOptions,
  typed: string,
  locale: string | undefined,
): boolean {
  const text = fold(plainText(typed))
  if (marksOf(locale, format).units.some((word) => text.includes(word))) return true
  return format.style !== 'percent' && !/[\p{L}\p{Sc}%٪]/u.test(text)
}

/**
 * Reads a number with the currency, unit or percent sign of its format, or with a size, as in `10k`.
 * Under a percent format, `25` and `25%` are both 0.25.
 */
export function readQuantity(
  typed: string,
  locale: string | undefined,
  format: Intl.NumberFormatOptions = {},
): Numeric | Problem {
  const exponent = format.style === 'percent' ? -2 : 0
  const plain = readNumberText(typed, locale)
  if (!(plain instanceof Problem)) return scaled(plain, exponent)

  const { units, sizes } = marksOf(locale, format)
  const text = fold(plainText(typed))
  const unit = units.find((word) => text.includes(word))
  const signed = (unit ? text.replace(unit, '') : text).trim().replace(/^([-+]) /, '$1')
  const inBrackets =
    format.style === 'currency' ? /^\((.*)\)$/.exec(signed)?.[1]?.trim() : undefined
  const rest = inBrackets ?? signed
  const [word = '', size = 0] = sizes.find(([name]) => rest.endsWith(name)) ?? []
  const number = readNumberText(rest.slice(0, rest.length - word.length), locale)
  if (number instanceof Problem) return number
  return scaled(inBrackets ? negated(number) : number, size + exponent)
}
