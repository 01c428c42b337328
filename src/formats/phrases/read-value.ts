import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig } from '../../columns/config.js'
import { Problem } from '../../model/problem.js'
import { fold } from '../../values/fold.js'
import { scaled, toNumeric } from '../../values/number.js'
import { readAmount } from '../../values/typed/amount.js'
import { readDateWords } from '../../values/typed/date-words.js'
import { readTypedLength } from '../../values/typed/length.js'
import { readNumberText } from '../../values/typed/number.js'
import { readPrintedTime } from '../../values/typed/printed-time.js'
import { isInUnitOf, readQuantity } from '../../values/typed/quantity.js'
import { weekdayNamed } from '../../values/typed/weekday-words.js'
import { dayOfInstant, isWrittenAsCells, readCopiedDate } from './copied-date.js'
import { readDurationWords } from './date-window.js'
import { chooseReading, twoReadings, withPlainDecimals } from './notation.js'
import { readPeriodWords } from './period-words.js'
import { type PhraseScope, templateIn } from './phrase.js'

export interface ValueScope extends PhraseScope {
  /** No unit is shown beside the text, so the 25 of a percentage could be 25% or 2,500%. */
  isInQuery?: boolean
}

function readNumber(
  text: string,
  { format, cells, durationUnit }: ColumnConfig,
  { locale, isInQuery }: ValueScope,
): unknown {
  const own = typeof format === 'object' ? format : undefined
  const bare = readNumberText(text, locale)
  if (durationUnit && bare instanceof Problem)
    return readTypedLength(text, durationUnit, locale) ?? new Problem('notLength')
  if (isInQuery && own?.style === 'percent' && !(bare instanceof Problem))
    return Math.abs(Number(bare)) > 1 ? new Problem('needsPercentSign') : bare
  const number = readQuantity(text, locale, own)
  // Cells such as "$5" or "12%" can be typed as they are shown.
  const asCell =
    number instanceof Problem && cells?.locale && (!own || isInUnitOf(own, text, locale))
      ? readAmount(text, locale ?? cells.locale)
      : undefined
  return asCell ?? number
}

function readYesOrNo(text: string, scope: PhraseScope): string | undefined {
  return (['true', 'false'] as const).find((key) => fold(templateIn(scope, key)) === fold(text))
}

/** Reads text in the scope's locale. It may give a list of values, or a problem. */
function readInLocale(
  text: string,
  column: ColumnConfig,
  operator: Operator,
  scope: ValueScope,
): unknown {
  const { context, locale } = scope
  switch (operator.kind.name) {
    case 'number':
      return readNumber(text, column, scope)
    case 'duration':
      return readDurationWords(text, locale)
    case 'boolean':
      return readYesOrNo(text, scope) ?? text
    case 'weekday':
      return weekdayNamed(text, locale) ?? text
    case 'time':
      return readPrintedTime(text, locale) ?? text
    case 'date': {
      const asDay = operator.name !== 'is' && operator.name !== 'is not'
      const looksBack = operator.symbol === '>='
      return (
        readPeriodWords(text, column, scope) ??
        readDateWords(text, { context, locale, asDay, looksBack })
      )
    }
    default:
      return text
  }
}

/** A number as every notation reads it. */
function plainNumber(value: unknown, { format }: ColumnConfig): string {
  const isPercentage = typeof format === 'object' && format.style === 'percent'
  const digits = withPlainDecimals(`${scaled(toNumeric(`${value}`), isPercentage ? 2 : 0)}`)
  return isPercentage ? `${digits}%` : digits
}

/**
 * Reads one value of an operator from plain text, as the locale or the column's cells write it.
 * A date range that is printed as one gives two.
 */
export function readValue(
  text: string,
  column: ColumnConfig,
  operator: Operator,
  scope: ValueScope,
): unknown[] | Problem {
  const { kind } = operator
  function checked(values: unknown): unknown[] | Problem {
    const read = [values]
      .flat()
      .map((value) => (value instanceof Problem ? value : kind.read(value, scope.context)))
    return read.find((value) => value instanceof Problem) ?? read
  }

  const asLocale = checked(readInLocale(text, column, operator, scope))
  if (kind.name === 'number' && column.cells?.locale) {
    const asCells = checked(readNumber(text, column, { ...scope, locale: column.cells.locale }))
    return chooseReading(asCells, asLocale, scope.notation, (one, other) =>
      twoReadings(text, plainNumber(one, column), plainNumber(other, column)),
    )
  }
  if (kind.name === 'date') {
    const day = dayOfInstant(text, column)
    if (day) return checked(day)
    const asCells = checked(readCopiedDate(text, column, scope.context))
    const evident = isWrittenAsCells(text, column, scope.locale) ? 'cells' : undefined
    return chooseReading(asCells, asLocale, scope.notation ?? evident, (one, other) =>
      twoReadings(text, `${one}`, `${other}`),
    )
  }
  return asLocale
}
