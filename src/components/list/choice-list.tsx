'use client'

import { type ChangeEvent, type ReactElement, useState } from 'react'
import { editorsTable } from '../../wording/editors-table.js'
import { definePart, PartElement, VISUALLY_HIDDEN } from '../base/part.js'
import { useWords } from '../context/words.js'
import { List } from './list.js'
import { ListProvider, type ListSource, useList } from './list-context.js'
import { searchChoices } from './sections.js'

/** The field that searches the list. It keeps the focus, and its keys move through the rows. */
export const Search = /* @__PURE__ */ definePart<'input'>(
  'Editor.Search',
  function useSearch(given, ref) {
    const list = useList('Editor.Search')
    const { wording } = useWords()
    if (!list) return null
    return (
      <PartElement
        as="input"
        name="list-search"
        given={given}
        refs={[ref, list.input]}
        type="text"
        role="combobox"
        aria-label={list.label}
        aria-autocomplete="list"
        aria-expanded
        aria-controls={list.id}
        aria-activedescendant={list.activeId}
        aria-description={
          list.choices[list.active]?.onOnly && wording.from(editorsTable)('rowKeys')
        }
        data-autofocus="keyboard"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        placeholder={list.placeholder}
        value={list.search}
        onChange={(event: ChangeEvent<HTMLInputElement>) => list.onSearch(event.target.value)}
        onKeyDown={list.handleKey}
        onPaste={list.onPaste}
      />
    )
  },
)

/** Says that the list is loading or empty, or why a query is refused. Screen readers also hear the number of results. */
export const Status = /* @__PURE__ */ definePart<'div'>(
  'Editor.Status',
  function useStatus(given, ref) {
    const list = useList('Editor.Status')
    const { say } = useWords()
    if (!list) return null
    const count = list.choices.length
    const message = list.status ?? (count === 0 ? say('noResults') : undefined)
    return (
      <PartElement
        as="div"
        name="list-status"
        given={given}
        refs={[ref]}
        role="status"
        style={message ? undefined : VISUALLY_HIDDEN}
      >
        {message ?? (list.search && say('results', { count }))}
      </PartElement>
    )
  },
)

/** A searchable list: `Search`, `List` and `Status` in one. Absent where the editor has no list. */
export const Options = /* @__PURE__ */ definePart<'div'>(
  'Editor.Options',
  function useOptions(given, ref) {
    if (!useList('Editor.Options')) return null
    return (
      <PartElement as="div" name="command" given={given} refs={[ref]}>
        <Search />
        <List />
        <Status />
      </PartElement>
    )
  },
)

/** A list that searches its own labels. */
export function SimpleList({
  choices,
  ...props
}: Pick<ListSource, 'label' | 'choices' | 'initialKey'>): ReactElement {
  const [search, setSearch] = useState('')
  const { wording } = useWords()
  return (
    <ListProvider
      {...props}
      placeholder={wording.from(editorsTable)('search')}
      choices={searchChoices(choices, search)}
      search={search}
      onSearch={setSearch}
    >
      <Options />
    </ListProvider>
  )
}
