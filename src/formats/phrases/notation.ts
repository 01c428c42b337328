/** A column's cells may be written otherwise than the person's locale writes. Typed text may follow either. */
import type { ColumnConfig } from '../../columns/config.js'
import { excerpt, Problem } from '../../model/problem.js'
import { sameValue } from '../../model/same-value.js'
import type { Notation, PhraseScope } from './phrase.js'

type Values = unknown[] | Problem

/** The locale of the column's cells, unless the view has chosen the person's. */
export function localeOfCells(
  { cells }: ColumnConfig,
  { notation }: PhraseScope,
): string | undefined {
  return notation === 'locale' ? undefined : cells?.locale
}

/** The locales whose marks between digits may be meant. */
export function localesOf(column: ColumnConfig, scope: PhraseScope): (string | undefined)[] {
  const ofCells = localeOfCells(column, scope)
  return ofCells ? [scope.locale, ofCells] : [scope.locale]
}

/** `1.125` may be a thousand and more, but `1.1250` cannot. */
export function withPlainDecimals(number: string): string {
  return /^\D*[1-9]\d{0,2}[.,]\d{3}$/.test(number) ? `${number}0` : number
}

/** Each reading is given as text that can be typed in its place. */
export function twoReadings(text: string, asCells: string, asLocale: string): Problem {
  return new Problem('twoReadings', { value: excerpt(text), asCells, asLocale })
}

/** Such text is a value, so no reader may go on to take it for something else. */
export function hasTwoReadings(read: unknown): read is Problem & { reason: 'twoReadings' } {
  return read instanceof Problem && read.reason === 'twoReadings'
}

/** The reading that is valid. Where both are and they differ, it is that of `notation`, or else `refuse` names them. */
export function chooseReading(
  asCells: Values,
  asLocale: Values,
  notation: Notation | undefined,
  refuse: (asCells: unknown, asLocale: unknown) => Problem,
): Values {
  if (asCells instanceof Problem) return asLocale
  if (asLocale instanceof Problem || sameValue(asCells, asLocale)) return asCells
  if (!notation) return refuse(asCells[0], asLocale[0])
  return notation === 'cells' ? asCells : asLocale
}
