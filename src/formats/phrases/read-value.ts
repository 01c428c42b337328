import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig } from '../../columns/config.js'
import { Problem } from '../../model/problem.js'
import { fold } from '../../values/fold.js'
import { readAmount } from '../../values/typed/amount.js'
import { readDateWords } from '../../values/typed/date-words.js'
import { readTypedLength } from '../../values/typed/length.js'
import { readNumberText } from '../../values/typed/number.js'
import { readPrintedTime } from '../../values/typed/printed-time.js'
import { isInUnitOf, readQuantity } from '../../values/typed/quantity.js'
import { weekdayNamed } from '../../values/typed/weekday-words.js'
import { readDurationWords } from './date-window.js'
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

/** Reads one value of an operator from plain text. A date range that is printed as one gives two. */
export function readValue(
  text: string,
  column: ColumnConfig,
  operator: Operator,
  scope: ValueScope,
): unknown[] | Problem {
  const { kind } = operator
  const { context, locale } = scope
  let values: unknown = text
  if (kind.name === 'number') values = readNumber(text, column, scope)
  if (kind.name === 'duration') values = readDurationWords(text, locale)
  if (kind.name === 'boolean') values = readYesOrNo(text, scope) ?? text
  if (kind.name === 'weekday') values = weekdayNamed(text, locale) ?? text
  if (kind.name === 'time') values = readPrintedTime(text, locale) ?? text
  if (kind.name === 'date') {
    const asDay = operator.name !== 'is' && operator.name !== 'is not'
    const looksBack = operator.symbol === '>='
    values =
      readPeriodWords(text, column, scope) ??
      readDateWords(text, { context, locale, asDay, looksBack })
  }
  const read = [values]
    .flat()
    .map((value) => (value instanceof Problem ? value : kind.read(value, context)))
  return read.find((value) => value instanceof Problem) ?? read
}
