import type { TypedReader } from '../../parse-filters.js'
import type { Vocabulary } from '../../phrases/phrase.js'
import * as inWords from './in-words.js'
import { readTypedQuery } from './read-typed-query.js'
import { typedScope } from './typed-scope.js'

/** With no vocabulary, words are read in English. */
export function typedReader(vocabulary?: Vocabulary): TypedReader {
  return (text, scope, options, limits) =>
    readTypedQuery(text, { ...typedScope(scope, options), vocabulary, inWords }, limits)
}
