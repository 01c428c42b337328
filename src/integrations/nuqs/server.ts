import { createParser, type SingleParserBuilder } from 'nuqs/server'
import type { ColumnConfig } from '../../columns/config.js'
import { type ParseOptions, parseFilters } from '../../formats/parse-filters.js'
import { toQuery } from '../../formats/query/write-query.js'
import type { ParsedFilters } from '../../formats/read-tree.js'

/**
 * A nuqs parser for filters as query text. Its value is `{ filters, issues }`, because nuqs would
 * turn a failed parse into "no filters" without a word.
 */
export function parseAsFilters(
  columns: readonly ColumnConfig[],
  options?: ParseOptions,
): ReturnType<SingleParserBuilder<ParsedFilters>['withDefault']> {
  const serialize = ({ filters }: ParsedFilters): string => toQuery(filters, columns, options)
  return createParser<ParsedFilters>({
    parse: (text) => parseFilters(text, columns, options),
    serialize,
    eq: (a, b) => serialize(a) === serialize(b),
  }).withDefault({ filters: [], issues: [] })
}
