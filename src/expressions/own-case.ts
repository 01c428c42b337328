import type { ColumnConfig } from '../columns/config.js'
import { hasOptions, isSearched } from '../columns/settings.js'
import { SEARCH_ID } from '../model/filters.js'
import { expressionError, type Test } from './clause.js'
import { hasText, isEmptyValue } from './values.js'

const comparesText = ({ operator, operand }: Test): boolean =>
  operator !== '$exists' && hasText(operand, (text) => !isEmptyValue(text))

/** For a test that cannot fold. Ignoring `$caseSensitive: false` would lose rows without a word. */
export function refuseAnyCase(test: Test): void {
  if (test.caseSensitive !== false || !comparesText(test)) return
  throw expressionError(
    test.path,
    `${test.operator} always compares exactly here. Move it out of reach of $caseSensitive: false, or use a function.`,
  )
}

/** Filter state has no case of its own, so each column that a test looks in must already agree. */
export function checkColumnCase(
  test: Test,
  column: ColumnConfig,
  columns: readonly ColumnConfig[],
): void {
  if (test.caseSensitive === undefined || !comparesText(test)) return
  const isSearch = column.id === SEARCH_ID
  for (const target of isSearch ? columns.filter(isSearched) : [column]) {
    if (target.type !== 'text' && !hasOptions(target)) continue
    // Options are exact, but a search folds their labels.
    const isExact = target.type === 'text' ? Boolean(target.caseSensitive) : !isSearch
    if (isExact === test.caseSensitive) continue
    throw expressionError(
      test.path,
      `the filter UI cannot express $caseSensitive: ${test.caseSensitive}, since column "${target.id}" ${isExact ? 'compares exactly' : 'ignores case'}. Remove it, or use a text column whose caseSensitive agrees.`,
    )
  }
}
