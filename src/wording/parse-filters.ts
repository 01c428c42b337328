import type { ColumnConfig } from '../columns/config.js'
import { type ParseOptions, readInput } from '../formats/parse-filters.js'
import { typedReader } from '../formats/query/typed/typed-reader.js'
import type { ParsedFilters } from '../formats/read-tree.js'
import type { FilterMessages } from './messages.js'
import { vocabularyOf } from './vocabulary.js'
import { createWording } from './wording.js'

/**
 * Reads filters from anywhere: state, shared JSON, query text or another tool's JSON, as a value or
 * as a string. It returns the valid part in canonical form, with an issue for each part left out.
 * No input makes it throw.
 */
export function parseFilters(
  input: unknown,
  columns: readonly ColumnConfig[],
  options: ParseOptions & {
    /** With `typed`: the words of a locale that is not built in. */
    messages?: FilterMessages
  } = {},
): ParsedFilters {
  const wording = options?.typed && createWording(options.locale, options.messages ?? {})
  return readInput(input, columns, options, {
    readTyped: wording ? typedReader(vocabularyOf(wording)) : undefined,
  })
}
