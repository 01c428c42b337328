'use client'

import { useEffect, useReducer, useRef } from 'react'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { searchTextOf, withSearchText } from '../../store/search-words.js'
import { earlyEditorsTable } from '../../wording/built-in.js'
import { Glyph } from '../base/icons.js'
import { onEnter } from '../base/keys.js'
import { definePart, PartElement, type PartProps } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { hasSearchField } from './shown-tokens.js'

export interface SearchFieldProps extends Omit<PartProps<'div'>, 'asChild' | 'children'> {
  placeholder?: string
}

interface Typed {
  text: string
  /** The filters' own search text that this goes with. Any other discards it, as does a reset. */
  base: string
  resets: number
}

/** A field for words that must all be found in a row's searchable columns. Absent with none, and under `flat` and `readOnly`. */
export const SearchField = /* @__PURE__ */ definePart<'div', SearchFieldProps>(
  'SearchField',
  function useSearchField({ placeholder, ...given }, ref) {
    const ui = useUi('SearchField')
    const committed = searchTextOf(ui.editedFilters)
    // A ref, because the store may render before React state set in the same tick is seen.
    const typed = useRef<Typed>(undefined)
    const [, render] = useReducer((count: number) => count + 1, 0)
    const isCurrent = typed.current?.resets === ui.resets && typed.current.base === committed
    useBrowserLayoutEffect(() => {
      if (!isCurrent) typed.current = undefined
    })

    const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
    useEffect(() => () => clearTimeout(timer.current), [])
    const commit = useLatest(() => {
      clearTimeout(timer.current)
      const { editedFilters, resets } = ui.store.getEdits()
      const draft = typed.current
      if (draft?.resets !== resets) return
      const next = withSearchText(editedFilters, draft.text)
      if (searchTextOf(next) !== draft.base) ui.editTo(next)
      draft.base = searchTextOf(ui.store.getEdits().editedFilters)
    })

    function type(text: string): void {
      typed.current = { text, base: committed, resets: ui.resets }
      clearTimeout(timer.current)
      timer.current = setTimeout(() => commit.current(), ui.debounce)
      render()
    }

    if (!hasSearchField(ui)) return null
    return (
      <PartElement as="div" name="search-words" given={given} refs={[ref]}>
        <label data-filterbar="field">
          <Glyph name="search" />
          <input
            type="search"
            data-filterbar="input"
            aria-label={ui.say('search')}
            placeholder={placeholder ?? ui.wording.from(earlyEditorsTable)('search')}
            autoComplete="off"
            spellCheck={false}
            value={isCurrent ? typed.current!.text : committed}
            onChange={({ target }) => type(target.value)}
            onBlur={() => commit.current()}
            onKeyDown={onEnter(() => commit.current())}
          />
        </label>
      </PartElement>
    )
  },
)
