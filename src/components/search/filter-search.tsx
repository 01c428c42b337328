'use client'

import {
  type ClipboardEvent,
  forwardRef,
  type KeyboardEvent,
  type ReactElement,
  useId,
  useRef,
  useState,
} from 'react'
import { writeId } from '../../formats/query/write-query.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { type Column, liveColumn } from '../../store/live-column.js'
import { searchTable } from '../../wording/built-in.js'
import { treeOf } from '../base/focus.js'
import { Glyph } from '../base/icons.js'
import { isComposing } from '../base/keys.js'
import { useLayer } from '../base/layers.js'
import { onDemand, useOnDemand } from '../base/on-demand.js'
import { usePanel } from '../base/panel-state.js'
import { flag } from '../base/part.js'
import { pastedCells } from '../base/pasted-cells.js'
import { type FilterUi, useUi } from '../context/filter-ui.js'
import { usePopoverComponent } from '../context/popover-component.js'
import { isInner } from '../context/remote-labels.js'
import { useListedPart } from '../context/root-parts.js'
import { useRemoteOptions } from '../editors/use-remote-options.js'
import { Apply, Discard } from '../parts/buttons.js'
import { PlainRoot, type RootProps } from '../parts/plain-root.js'
import { markFaults, piecesOf, type Slot, slotAt } from './highlight.js'
import {
  countsPredict,
  isOnTheWay,
  type Suggestion,
  suggestionsFor,
  typedValue,
} from './suggestions.js'
import { useQueryDraft } from './use-query-draft.js'

/** The props of `FilterSearch`. Others go to its `div`. */
export interface FilterSearchProps
  extends Omit<RootProps, 'asChild' | 'onOpenBuilder' | 'children'> {
  /** Default: an example that is made from the columns. */
  placeholder?: string
}

const searchLayer = /* @__PURE__ */ onDemand(() => import('../list/choice.js'))

function columnAt({ column, measure }: Slot, { columnOf }: FilterUi): Column | undefined {
  if (measure) return liveColumn({ config: measure, others: [] })
  return column && isInner(column) ? column : columnOf(column?.id)
}

function SearchBox({ placeholder }: Pick<FilterSearchProps, 'placeholder'>): ReactElement {
  const ui = useUi()
  const say = ui.wording.from(searchTable)
  const id = useId()
  const draft = useQueryDraft()
  const { text, issues } = draft
  const input = useRef<HTMLInputElement>(null)
  useListedPart('searchInput', input, {})
  const backdrop = useRef<HTMLSpanElement>(null)
  const nextCaret = useRef<number>(undefined)
  const [caret, setCaret] = useState(0)
  const [active, setActive] = useState(-1)
  const panel = usePanel<unknown, HTMLDivElement>(searchLayer)
  // Only the drawing of the suggestions waits for this. Their keys work before it comes.
  const {
    loaded: layer,
    hasFailed,
    retry,
  } = useOnDemand(useLayer(searchLayer, usePopoverComponent()), panel.isOpen)

  const slot = slotAt(text, Math.min(caret, text.length), ui.scope.columns)
  const column = slot.columnName === undefined ? undefined : columnAt(slot, ui)
  const remote = useRemoteOptions(panel.isOpen ? column : undefined, slot.typed)
  const all = panel.isOpen ? suggestionsFor(slot, column, ui, remote?.options) : []
  const suggestions = countsPredict(text, slot, column)
    ? all
    : all.map(({ count: _, ...suggestion }) => suggestion)
  const isOpen = suggestions.length > 0 && issues.length === 0
  const isShown = isOpen && layer !== undefined
  // "sta" on the way to "status:" is a valid search, but not one that anybody wants applied.
  const isUnfinished = useLatest(
    () => remote?.status === 'loading' || isOnTheWay(slot, suggestions),
  )

  const followScroll = (): void =>
    backdrop.current?.style.setProperty('translate', `${-input.current!.scrollLeft}px`)
  useBrowserLayoutEffect(() => {
    if (nextCaret.current !== undefined)
      input.current!.setSelectionRange(nextCaret.current, nextCaret.current)
    nextCaret.current = undefined
    followScroll()
  })
  useBrowserLayoutEffect(() => {
    const row = treeOf(input.current!).getElementById?.(`${id}-${active}`)
    row?.scrollIntoView?.({ block: 'nearest' })
  }, [id, active])

  function change(next: string, at: number): void {
    draft.setText(next)
    draft.commitSoon(() => isUnfinished.current())
    setCaret(at)
    setActive(-1)
    panel.setOpen(true)
  }

  function accept({ text: insert, closing = 0, isFinal }: Suggestion): void {
    const rest = text.slice(slot.span[1]).replace(insert.endsWith(':') ? /^:/ : /^$/, '')
    const head = text.slice(0, slot.span[0]) + insert + (isFinal && !rest ? ' ' : '')
    nextCaret.current = head.length - closing
    change(head + rest, nextCaret.current)
    if (isFinal) draft.commit()
  }

  /** Lines or cells after a colon are its values. An input would join them with spaces, which start new terms. */
  function onPaste(event: ClipboardEvent<HTMLInputElement>): void {
    const cells = pastedCells(event.clipboardData.getData('text'))
    if (cells.length < 2 || slot.columnName === undefined) return
    event.preventDefault()
    const { selectionStart, selectionEnd } = event.currentTarget
    const head = text.slice(0, selectionStart!) + cells.map(typedValue).join(', ')
    nextCaret.current = head.length
    change(head + text.slice(selectionEnd!), head.length)
    draft.commit()
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event.nativeEvent)) return
    const chosen = isOpen ? suggestions[active] : undefined
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      const stops = suggestions.length + 1
      if (isOpen)
        setActive(((active + 1 + (event.key === 'ArrowDown' ? 1 : -1) + stops) % stops) - 1)
      else panel.setOpen(!ui.readOnly)
    } else if (chosen && (event.key === 'Enter' || event.key === 'Tab')) accept(chosen)
    else if (event.key === 'Enter') {
      draft.commit()
      panel.setOpen(false)
    } else if (event.key !== 'Escape' || !draft.revert()) return
    event.preventDefault()
  }

  const first = ui.columns.find((candidate) => candidate.options?.length) ?? ui.columns[0]
  const example = `${writeId(first?.id ?? '*')}:${first?.options?.[0]?.value ?? '…'}`
  const pieces = markFaults(
    piecesOf(text, ui.scope.columns),
    issues.flatMap((issue) => (issue.span ? [issue.span] : [])),
  )
  return (
    <>
      <div data-filterbar="search-box" data-invalid={flag(issues.length > 0)} ref={panel.trigger}>
        <Glyph name="search" />
        <div data-filterbar="search-field" dir="ltr">
          {/* The stylesheet lays this under the input's own, transparent, text. */}
          <div
            data-filterbar="search-highlight"
            aria-hidden="true"
            style={{ display: 'var(--filterbar-highlight-display, none)' }}
          >
            <span ref={backdrop}>
              {pieces.map((piece) => (
                <span
                  key={piece.start}
                  data-syntax={piece.kind}
                  data-invalid={flag(piece.isFaulty)}
                >
                  {piece.text}
                </span>
              ))}
            </span>
          </div>
          <input
            ref={input}
            data-filterbar="search-input"
            role="combobox"
            aria-label={say('label')}
            aria-autocomplete="list"
            aria-expanded={isShown}
            aria-controls={isShown ? `${id}-list` : undefined}
            aria-activedescendant={isShown && suggestions[active] ? `${id}-${active}` : undefined}
            aria-invalid={issues.length > 0}
            aria-describedby={`${id}-error`}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            enterKeyHint="search"
            readOnly={ui.readOnly}
            placeholder={placeholder ?? say('placeholder', { example })}
            value={text}
            onChange={({ target }) =>
              change(target.value, target.selectionStart ?? target.value.length)
            }
            onSelect={({ currentTarget }) => {
              if (currentTarget.selectionStart !== caret) setActive(-1)
              setCaret(currentTarget.selectionStart ?? 0)
              followScroll()
            }}
            onScroll={followScroll}
            onClick={() => {
              if (hasFailed) retry()
              panel.setOpen(!ui.readOnly)
            }}
            onBlur={() => {
              draft.commit()
              panel.setOpen(false)
            }}
            onKeyDown={onKeyDown}
            onPaste={onPaste}
          />
        </div>
        <Discard />
        <Apply />
      </div>
      <div data-filterbar="error" id={`${id}-error`} role="status">
        {draft.error ?? (isOpen && hasFailed && ui.say('loadFailed'))}
      </div>
      {isShown && (
        <layer.Popover
          state={{ ...panel, close: () => panel.setOpen(false) }}
          name="suggestions"
          keepsFocus
          id={`${id}-list`}
          role="listbox"
          aria-label={say('suggestions')}
          onMouseDown={(event) => event.preventDefault()}
        >
          {suggestions.map((suggestion, index) => (
            // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: focus and keys stay in the input
            <div
              key={suggestion.text}
              id={`${id}-${index}`}
              role="option"
              data-filterbar="item"
              data-highlighted={flag(index === active)}
              aria-selected={index === active}
              onClick={() => accept(suggestion)}
            >
              <layer.ChoiceContent choice={suggestion} />
            </div>
          ))}
        </layer.Popover>
      )}
    </>
  )
}

/** One input for the query text, with suggestions, colours and errors, on the same state as the bar. */
export const FilterSearch = /* @__PURE__ */ forwardRef<HTMLDivElement, FilterSearchProps>(
  function FilterSearch({ placeholder, ...props }, ref) {
    return (
      <PlainRoot data-filterbar="search" {...props} ref={ref}>
        <SearchBox placeholder={placeholder} />
      </PlainRoot>
    )
  },
)
