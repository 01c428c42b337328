import { Command } from 'cmdk'
import {
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { editorsTable } from '../../wording/built-in.js'
import { isComposing } from '../base/keys.js'
import { flag, VISUALLY_HIDDEN } from '../base/part.js'
import { useIsWarm } from '../base/use-is-warm.js'
import { useWords } from '../context/words.js'
import { afterPaint } from './after-paint.js'
import { actionForKey, type Choice, ChoiceContent } from './choice.js'
import { allowScrollIntoView, Listbox } from './cmdk-elements.js'
import { FullLabel } from './full-label.js'
import { linesOf, runsOf, searchChoices } from './sections.js'

const SPARE_ROWS = 4
const PAGE = 8

export interface ChoiceListProps {
  label: string
  placeholder: string
  choices: readonly Choice[]
  search: string
  onSearch(search: string): void
  /** The row to highlight on opening. */
  initialKey?: string
  /** Shown, and announced, in place of the number of results. */
  status?: string
  /** Called while the last rows are in view. */
  onNearEnd?(): void
  onPaste?(event: ClipboardEvent<HTMLInputElement>): void
}

/** A searchable list of any length, with a bounded number of rows in the DOM. */
export function ChoiceList({
  label,
  placeholder,
  choices,
  search,
  onSearch,
  initialKey,
  status,
  onNearEnd,
  onPaste,
}: ChoiceListProps): ReactElement {
  const { say, wording } = useWords()
  const baseId = useId()
  const list = useRef<HTMLDivElement>(null)
  const input = useRef<HTMLInputElement>(null)
  const [highlight, setHighlight] = useState({ key: initialKey, index: 0 })
  const [toggledKey, setToggledKey] = useState<string>()
  const latestChoices = useLatest(choices)
  const [rowHeight, setRowHeight] = useState(30)
  // The highlighted row is always in view, so a listful on each side of it always fills the list.
  const [rowsAround, setRowsAround] = useState(11 + SPARE_ROWS)

  const last = choices.length - 1
  const lines = linesOf(choices)
  const found = choices.findIndex((choice) => choice.key === highlight.key)
  const active = found < 0 ? Math.max(0, Math.min(highlight.index, last)) : found
  const idOf = (index: number): string => `${baseId}-${index}`
  const activeId = last < 0 ? undefined : idOf(active)
  const reach = useIsWarm() ? rowsAround : 1
  const start = Math.max(0, active - reach)
  const end = Math.min(choices.length, active + reach + 1)
  const moveTo = (target: number): void => {
    const index = Math.max(0, Math.min(target, last))
    setHighlight({ key: choices[index]?.key, index })
  }

  useBrowserLayoutEffect(() => {
    const row = list.current?.querySelector<HTMLElement>('[aria-selected=true]')
    if (!list.current || !row?.offsetHeight) return
    setRowHeight(row.offsetHeight)
    const { scrollTop, clientHeight } = list.current
    const needed = Math.ceil(clientHeight / row.offsetHeight) + SPARE_ROWS
    if (needed > rowsAround) setRowsAround(needed)
    const inView = Math.min(
      row.offsetTop,
      Math.max(scrollTop, row.offsetTop + row.offsetHeight - clientHeight),
    )
    if (inView !== scrollTop) list.current.scrollTop = active === 0 ? 0 : inView
  }, [active, activeId, rowHeight, rowsAround])

  useEffect(() => {
    if (active > last - 2 * PAGE) onNearEnd?.()
  })

  function followScroll(): void {
    const { scrollTop, clientHeight, firstElementChild } = list.current!
    const top = scrollTop - (firstElementChild as HTMLElement).offsetTop
    const first = lines.rowFrom(Math.ceil((top - 1) / rowHeight))
    const final = lines.rowUpTo(Math.floor((top + clientHeight + 1) / rowHeight) - 1)
    if (first <= final && (active < first || active > final)) moveTo(active < first ? first : final)
  }

  // cmdk knows only the rows in the DOM, so the keys that jump are ours.
  function jump(event: KeyboardEvent): void {
    const key = event.metaKey ? { ArrowUp: 'Home', ArrowDown: 'End' }[event.key] : event.key
    const target = { Home: 0, End: last, PageUp: active - PAGE, PageDown: active + PAGE }[key ?? '']
    if (target === undefined || isComposing(event.nativeEvent)) return
    event.preventDefault()
    moveTo(target)
  }

  function handleKey(event: KeyboardEvent): void {
    const action = choices[active] && actionForKey(event, choices[active])
    if (action) {
      event.preventDefault()
      action()
    } else jump(event)
  }

  function toggle(choice: Choice): void {
    // The next word then takes the place of this search, whose other results can still be ticked.
    if (input.current?.matches(':focus')) input.current.select()
    // The edit renders the app's rows and every count, and the tick need not wait for those.
    setToggledKey(choice.key)
    afterPaint(() => {
      setToggledKey(undefined)
      const current = latestChoices.current.find(({ key }) => key === choice.key) ?? choice
      current.onSelect()
    })
  }

  function row(index: number): ReactElement {
    const listed = choices[index]!
    const choice = listed.key === toggledKey ? { ...listed, checked: !listed.checked } : listed
    return (
      <Command.Item
        asChild
        key={index}
        ref={allowScrollIntoView}
        value={idOf(index)}
        onSelect={() => (choice.hasCheckbox ? toggle(choice) : choice.onSelect())}
      >
        {/* biome-ignore lint/a11y/useFocusableInteractive: focus stays in the input, which names the active row */}
        <div
          role="option"
          id={idOf(index)}
          data-filterbar="item"
          data-highlighted={flag(index === active)}
          data-checked={flag(choice.checked)}
          data-zero={flag(choice.count === 0)}
          aria-selected={index === active}
          aria-checked={choice.checked}
          aria-setsize={choices.length}
          aria-posinset={index + 1}
        >
          <ChoiceContent choice={choice} />
        </div>
      </Command.Item>
    )
  }

  const message = status ?? (last < 0 ? say('noResults') : undefined)
  return (
    <Command
      data-filterbar="command"
      label={label}
      shouldFilter={false}
      vimBindings={false}
      value={activeId ?? ''}
      onValueChange={(id) => id && moveTo(Number(id.slice(baseId.length + 1)))}
      onKeyDown={handleKey}
    >
      <Command.Input
        asChild
        value={search}
        onValueChange={(text) => {
          setHighlight({ key: undefined, index: 0 })
          onSearch(text)
        }}
      >
        <input
          ref={input}
          data-filterbar="list-search"
          data-autofocus="keyboard"
          placeholder={placeholder}
          aria-activedescendant={activeId}
          aria-description={choices[active]?.onOnly && wording.from(editorsTable)('rowKeys')}
          onPaste={onPaste}
        />
      </Command.Input>
      <Command.List
        asChild
        label={label}
        onScroll={followScroll}
        onMouseDown={(event) => event.preventDefault()}
      >
        <Listbox
          elementRef={list}
          data-filterbar="list"
          aria-activedescendant={undefined}
          style={{
            position: 'relative',
            overflowY: 'auto',
            overflowAnchor: 'none',
            maxHeight: 'var(--filterbar-list-height, 323px)',
          }}
        >
          <div
            style={{
              paddingTop: (lines.lineOf(start) - Number(lines.hasHeading(start))) * rowHeight,
              paddingBottom: (lines.lineOf(last) - lines.lineOf(end - 1)) * rowHeight,
            }}
          >
            {runsOf(choices, start, end).map(({ section, indexes }) =>
              section === undefined ? (
                indexes.map(row)
              ) : (
                // biome-ignore lint/a11y/useSemanticElements: a listbox takes no fieldset
                <div key={section} role="group" aria-label={section}>
                  {lines.hasHeading(indexes[0]!) && (
                    <div data-filterbar="list-heading" aria-hidden="true">
                      {section}
                    </div>
                  )}
                  {indexes.map(row)}
                </div>
              ),
            )}
          </div>
        </Listbox>
      </Command.List>
      <FullLabel list={list} label={choices[active] && `${active} ${choices[active].label}`} />
      <div role="status" data-filterbar="list-status" style={message ? undefined : VISUALLY_HIDDEN}>
        {message ?? (search && say('results', { count: choices.length }))}
      </div>
    </Command>
  )
}

/** A list that searches its own labels. */
export function SimpleList({
  choices,
  ...props
}: Pick<ChoiceListProps, 'label' | 'choices' | 'initialKey'>): ReactElement {
  const [search, setSearch] = useState('')
  const { wording } = useWords()
  return (
    <ChoiceList
      {...props}
      placeholder={wording.from(editorsTable)('search')}
      choices={searchChoices(choices, search)}
      search={search}
      onSearch={setSearch}
    />
  )
}
