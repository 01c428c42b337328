'use client'

import { type KeyboardEvent, type ReactElement, type Ref, useId, useState } from 'react'
import { editorsTable } from '../../wording/editors-table.js'
import { tablePartsTable } from '../../wording/table-parts-table.js'
import { Glyph } from '../base/icons.js'
import { onEnter } from '../base/keys.js'
import { definePart, flag, PartElement, type PartProps, VISUALLY_HIDDEN } from '../base/part.js'
import { useWords } from '../context/words.js'
import { actionForKey, type Choice, ChoiceContent, ChoiceContext } from './choice.js'
import { type ListSource, useList } from './list-context.js'
import { type ItemChildren, renderItem } from './list-item.js'

const FIRST_ROWS = 8
const MORE_ROWS = 40
// Thousands may be ticked at once, by a paste or "select all matching".
const MAX_TICKED_ROWS = 100

function handleKey(event: KeyboardEvent, choice: Choice): void {
  if (event.key !== 'Enter') return
  // Or a form around the panel would be submitted.
  event.preventDefault()
  const action = actionForKey(event, choice) ?? choice.onSelect
  action()
}

export interface ChecklistProps extends Omit<PartProps<'div'>, 'asChild' | 'children'> {
  /** Rendered for each option that shows. Default: a native checkbox, over a bar as long as its count. */
  children?: ItemChildren
}

function Rows({
  list: { label, placeholder, choices, search, onSearch, status, onPaste },
  forwardedRef,
  children,
  ...given
}: ChecklistProps & { list: ListSource; forwardedRef: Ref<HTMLDivElement> }): ReactElement {
  const { say, wording } = useWords()
  const name = useId()
  const [limit, setLimit] = useState(FIRST_ROWS)
  // It stays in view when it is unticked, and on a touch screen it shows "only" and "exclude".
  const [touched, setTouched] = useState<string>()
  const options = choices.filter(({ checked }) => checked !== undefined)
  const further = options.slice(limit).filter(({ checked, key }) => checked || key === touched)
  const shown = [...options.slice(0, limit), ...further.slice(0, MAX_TICKED_ROWS)]
  const hidden = options.length - shown.length
  const [hasSearch, setHasSearch] = useState(false)
  if (!hasSearch && choices.length > FIRST_ROWS) setHasSearch(true)
  const longest = Math.max(1, ...shown.map(({ count = 0 }) => count))
  const message = status ?? (choices.length === 0 ? say('noResults') : undefined)

  /** One button for all three, so that it keeps the focus as it turns from one into the next. */
  function footer(): Pick<Choice, 'label' | 'onSelect'> | undefined {
    const showMore = (): void => setLimit(limit + MORE_ROWS)
    if (hidden > 0)
      return {
        label: wording.from(editorsTable)('showMore', { count: hidden }),
        onSelect: showMore,
      }
    // "Load more" or "Try again".
    const command = choices.find(({ checked }) => checked === undefined)
    if (command || options.length <= FIRST_ROWS || limit === FIRST_ROWS) return command
    return {
      label: wording.from(tablePartsTable)('showLess'),
      onSelect: () => setLimit(FIRST_ROWS),
    }
  }

  function select(choice: Choice): void {
    setTouched(choice.key)
    choice.onSelect()
  }

  const nativeRow = (choice: Choice): ReactElement => (
    <label
      key={choice.key}
      data-filterbar="item"
      data-highlighted={flag(choice.key === touched)}
      data-checked={flag(choice.checked)}
      data-zero={flag(choice.count === 0)}
    >
      <span
        data-filterbar="item-bar"
        style={{ width: `${(100 * (choice.count ?? 0)) / longest}%` }}
      />
      <input
        type={choice.hasCheckbox ? 'checkbox' : 'radio'}
        data-filterbar="item-input"
        name={choice.hasCheckbox ? undefined : name}
        // It belongs to no form, so that one around the panel does not send it.
        form=""
        aria-description={choice.onOnly && wording.from(editorsTable)('rowKeys')}
        checked={choice.checked}
        onChange={() => select(choice)}
        onKeyDown={(event) => handleKey(event, choice)}
      />
      <ChoiceContent choice={{ ...choice, hasCheckbox: false, checked: undefined }} />
    </label>
  )

  const appRow = (choice: Choice): ReactElement => (
    <ChoiceContext.Provider key={choice.key} value={choice}>
      {renderItem(children, choice, () => select(choice))}
    </ChoiceContext.Provider>
  )

  const more = footer()
  return (
    <PartElement as="div" name="check-list" given={given} refs={[forwardedRef]}>
      {hasSearch && (
        <label data-filterbar="field">
          <Glyph name="search" />
          <input
            type="search"
            data-filterbar="input"
            aria-label={`${say('search')}: ${label}`}
            placeholder={placeholder}
            autoComplete="off"
            value={search}
            onChange={(event) => onSearch(event.target.value)}
            onKeyDown={onEnter(() => search.trim() && options[0]?.onSelect())}
            onPaste={onPaste}
          />
        </label>
      )}
      {shown.map(children === undefined ? nativeRow : appRow)}
      {more && (
        <button type="button" data-filterbar="list-more" onClick={more.onSelect}>
          {more.label}
        </button>
      )}
      <div role="status" data-filterbar="list-status" style={message ? undefined : VISUALLY_HIDDEN}>
        {message ?? (search && say('results', { count: options.length }))}
      </div>
    </PartElement>
  )
}

/** The options as checkboxes for a sidebar, in place of `Options`. A long list has a search, and "Show more". */
export const Checklist = /* @__PURE__ */ definePart<'div', ChecklistProps>(
  'Editor.Checklist',
  function useChecklist(props, ref) {
    const list = useList('Editor.Checklist')
    return list && <Rows {...props} list={list} forwardedRef={ref} />
  },
)
