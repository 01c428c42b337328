import type { ColumnConfig } from '../../columns/config.js'
import type { KnownOptions, TypedScope } from '../../formats/query/typed/typed-scope.js'
import { vocabularyOf } from '../../wording/vocabulary.js'
import type { FilterUi } from './filter-ui.js'
import { distinctOptions, isInner, labelKeyOf } from './remote-labels.js'

/** What the components read typed text with: their locale's words, and every option seen so far. */
export function typedScopeOf({
  scope,
  wording,
  props,
  labels,
  columnOf,
  snapshot,
}: FilterUi): TypedScope {
  function knownOptions(column: ColumnConfig): KnownOptions {
    const { options: declared, loadOptions } = column
    const id = labelKeyOf(column)
    // A name that is not among these is an issue, on which the loader is asked for it.
    if (loadOptions) {
      const options = declared
        ? distinctOptions([...declared, ...labels.list(id)])
        : labels.list(id)
      return { options, isComplete: true, wasAsked: (name) => labels.wasAsked(id, name) }
    }
    const options = (isInner(column) ? column : columnOf(id))?.getOptions() ?? []
    // Under the server strategy, options that are not declared come from one page of rows, and its counts.
    const isWhole = Boolean(declared) || snapshot.strategy === 'client'
    return { options, isComplete: isWhole && options.length > 0 }
  }
  return {
    ...scope,
    locale: wording.locale,
    vocabulary: vocabularyOf(wording),
    words: props.words,
    knownOptions,
  }
}
