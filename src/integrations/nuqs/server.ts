import { createParser, type SingleParserBuilder } from 'nuqs/server'
import type { AnyColumns } from '../../checks/checked.js'
import type { ColumnConfig } from '../../columns/config.js'
import { type ParseOptions, readInput } from '../../formats/parse-filters.js'
import { typedReader } from '../../formats/query/typed/typed-reader.js'
import type { ParsedFilters } from '../../formats/read-tree.js'
import type { FiltersInput } from '../../model/filters.js'
import { type DefaultFilters, toParameter, type WithCheckedDefaults } from './parameter.js'

/**
 * A nuqs parser for filters as query text. Its value is `{ filters, issues }`, because nuqs would
 * turn a failed parse into "no filters" without a word.
 */
export function parseAsFilters<
  const TColumns extends AnyColumns = AnyColumns,
  const TDefault extends FiltersInput | string = FiltersInput | string,
>(
  columns: TColumns,
  options?: WithCheckedDefaults<ParseOptions & DefaultFilters, TColumns, TDefault>,
): ReturnType<SingleParserBuilder<ParsedFilters>['withDefault']>
export function parseAsFilters(
  columns: readonly ColumnConfig[],
  { defaultFilters = [], ...options }: ParseOptions & DefaultFilters = {},
): ReturnType<SingleParserBuilder<ParsedFilters>['withDefault']> {
  const manner = { readTyped: typedReader() }
  const serialize = ({ filters }: ParsedFilters): string => toParameter(filters, columns, options)
  return createParser<ParsedFilters>({
    parse: (text) => readInput(text, columns, options, manner),
    serialize,
    eq: (a, b) => serialize(a) === serialize(b),
  }).withDefault(readInput(defaultFilters, columns, options, manner))
}
