import type { ColumnConfig, ColumnOption } from '../../../columns/config.js'
import type { ReadScope } from '../../../columns/read-scope.js'
import type { FiltersInput } from '../../../model/filters.js'
import { localeTag } from '../../../values/context.js'
import type { PhraseScope } from '../../phrases/phrase.js'

/**
 * An app's own words for typed queries, in any case. Text stands for a value, as in `assignee:@me`.
 * Filters stand for a whole term, such as `is:open`.
 */
export type QueryWords = Readonly<Record<string, string | FiltersInput | undefined>>

export interface KnownOptions {
  options: readonly ColumnOption[]
  /** There are no others, so a value that is not among them is a mistake. */
  isComplete: boolean
  /** For a column with a loader: whether it has answered for this name. */
  wasAsked?(name: string): boolean
}

export interface TypedScope extends ReadScope, PhraseScope {
  words?: QueryWords
  /** Without it, a condition that is said in words is a search. */
  inWords?: typeof import('./in-words.js')
  knownOptions(column: ColumnConfig): KnownOptions
}

/** The hook's columns know the options that are inferred from the rows, too. */
export function ownOptions(
  column: ColumnConfig & { getOptions?(): readonly ColumnOption[] },
): KnownOptions {
  const options = column.getOptions?.() ?? column.options ?? []
  return { options, isComplete: options.length > 0 && !column.loadOptions }
}

export function typedScope(
  scope: ReadScope,
  { locale, words }: Pick<TypedScope, 'locale' | 'words'>,
): TypedScope {
  return {
    ...scope,
    locale: locale && localeTag(locale),
    words,
    knownOptions: ownOptions,
  }
}
