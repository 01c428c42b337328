'use client'

import { useLatest } from '../../react/use-latest.js'
import { searchTextOf, withSearchText } from '../../store/search-words.js'
import { earlyEditorsTable } from '../../wording/built-in.js'
import { Glyph } from '../base/icons.js'
import { onEnter } from '../base/keys.js'
import { definePart, PartElement, type PartProps } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useTyping } from '../context/use-typing.js'
import { hasSearchField } from './shown-tokens.js'

/** The props of `Filter.SearchField`. */
export interface SearchFieldProps extends Omit<PartProps<'div'>, 'asChild' | 'children'> {
  placeholder?: string
}

interface Typed {
  text: string
  /** The filters' own search text that this goes with. */
  base: string
}

/** A field for words that must all be found in a row's searchable columns. Absent with none, and under `flat` and `readOnly`. */
export const SearchField = /* @__PURE__ */ definePart<'div', SearchFieldProps>(
  'SearchField',
  function useSearchField({ placeholder, ...given }, ref) {
    const ui = useUi('SearchField')
    const committed = searchTextOf(ui.editedFilters)
    const typing = useTyping<Typed>(({ base }) => base === committed)

    const commit = useLatest(() => {
      typing.cancelWait()
      const { editedFilters, resets } = ui.store.getEdits()
      const draft = typing.latest()
      if (draft?.resets !== resets) return
      const next = withSearchText(editedFilters, draft.text)
      if (searchTextOf(next) !== draft.base) ui.editTo(next)
      draft.base = searchTextOf(ui.store.getEdits().editedFilters)
    })

    function type(text: string): void {
      typing.set({ text, base: committed })
      typing.afterPause(() => commit.current())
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
            value={typing.shown?.text ?? committed}
            onChange={({ target }) => type(target.value)}
            onBlur={() => commit.current()}
            onKeyDown={onEnter(() => commit.current())}
          />
        </label>
      </PartElement>
    )
  },
)
