import type { ReactNode } from 'react'
import type { ColumnConfig } from '../../columns/config.js'
import type { QueryWords } from '../../formats/query/typed/typed-scope.js'
import type { FiltersState } from '../../model/filters.js'
import type { FilterActions } from '../../store/actions.js'
import { storeOf } from '../../store/store.js'
import type { FilterStrategy } from '../../store/store-options.js'
import type { FilterSettings } from '../../values/context.js'
import type { FilterMessages } from '../../wording/messages.js'
import type { PopoverComponent } from './popover-component.js'

/** What every filter component takes. The hook's result can be spread in. */
export interface FilterProps {
  /** From the hook. The components reach the rest of its state through it. */
  actions: FilterActions
  /** The columns to offer. Default: all of the hook's. */
  columns?: readonly Pick<ColumnConfig, 'id'>[]
  /** The hook's filters. Conditions on a column that is filtered out of them get no token. */
  filters?: FiltersState
  /** Accepted so that the hook's result can be passed prop by prop. The hook's own is what counts. */
  strategy?: FilterStrategy
  /** Default: the hook's, or English. */
  locale?: string
  /** A file from `filterbar/locales`, or single strings to change. */
  messages?: FilterMessages
  /** Shows the filters, and allows no change. */
  readOnly?: boolean
  /** Milliseconds from a keystroke to the edit. Default: 150. */
  debounce?: number
  /** The app's own words for typed queries, such as `is:open`. For `@me`, give the hook `variables`. */
  words?: QueryWords
  /**
   * Turns a sentence that the menu cannot read into filters, as with a language model. It may give what
   * `createFilterPrompt`'s `read` does, or anything that `parseFilters` takes.
   */
  ask?(
    sentence: string,
    request: { signal: AbortSignal; context: FilterSettings },
  ): Promise<unknown>
  /** Draws every popover, in place of ours. Define it outside your components. */
  popoverComponent?: PopoverComponent
  /** In a related column's editor, the conditions on its rows. Make it of the builder's parts, with no root. */
  relatedContent?: ReactNode
}

/** Takes our own props, and drops the rest of a spread hook result, so that neither reaches the DOM. */
export function splitProps<TProps extends FilterProps>(
  all: TProps,
): [FilterProps, Omit<TProps, keyof FilterProps>] {
  const {
    actions,
    columns,
    filters,
    strategy,
    locale,
    messages,
    readOnly,
    debounce,
    words,
    ask,
    popoverComponent,
    relatedContent,
    ...others
  } = all
  const snapshot = storeOf(actions).getSnapshot()
  const rest = Object.entries(others).filter(([key]) => !Object.hasOwn(snapshot, key))
  return [
    {
      actions,
      columns,
      filters,
      strategy,
      locale,
      messages,
      readOnly,
      debounce,
      words,
      ask,
      popoverComponent,
      relatedContent,
    },
    Object.fromEntries(rest) as typeof others,
  ]
}
