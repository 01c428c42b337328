import {
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
  useState,
} from 'react'
import { defaultOperator, findOperator } from '../../columns/operators.js'
import { withAdded } from '../../formats/flat-filters.js'
import { nodeOf, type Selection, selectionOf } from '../../formats/or-empty.js'
import { hasSearch } from '../../formats/query/typed/loose-readings.js'
import {
  type FilterNode,
  type FilterPath,
  type FiltersState,
  SEARCH_ID,
} from '../../model/filters.js'
import { hasColumnValue } from '../../model/refs.js'
import { sameValue } from '../../model/same-value.js'
import { childrenAt, conditionsIn, nodeAt, spliceAt } from '../../model/tree.js'
import { newCondition } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { editorsTable } from '../../wording/editors-table.js'
import { useAutoFocus } from '../base/first-field.js'
import { Glyph } from '../base/icons.js'
import { flag, PartElement, type PartProps } from '../base/part.js'
import { pastedCells } from '../base/pasted-cells.js'
import { searchLabels } from '../base/search-labels.js'
import { useUi } from '../context/filter-ui.js'
import { typedScopeOf } from '../context/typed-scope-of.js'
import { useOptionReading } from '../context/use-option-reading.js'
import {
  countOf,
  fitted,
  isTicked,
  optionsOf,
  searchOptions,
  withToggled,
} from '../editors/option-choices.js'
import { usePaintedValue } from '../list/after-paint.js'
import type { Choice } from '../list/choice.js'
import { Options } from '../list/choice-list.js'
import { ListProvider } from '../list/list-context.js'
import { searchChoices } from '../list/sections.js'
import { columnChoices } from './column-choices.js'
import { innerColumnChoices } from './related-choices.js'
import { useAsk } from './use-ask.js'
import { readingsOf, useReadings } from './use-readings.js'
import { withTyped } from './with-typed.js'

// The best matches. The column's own list has them all.
const VALUES_PER_COLUMN = 50

interface ColumnsPageProps {
  given: PartProps<'div'>
  forwardedRef: Ref<HTMLDivElement>
  parent: FilterPath
  /** Where the column's condition is, if the menu is to edit it. */
  pathOf(column: Column): FilterPath | undefined
  /** With several ids, each is of a column of the rows of the one before. */
  onChoose(ids: string[]): void
  onClose(): void
  /** Among a related column's columns: what goes above them, the rows after them, and the way out. */
  header?: ReactNode
  otherChoices?: Choice[]
  onBack?(): void
}

/** Searches the columns and their values at once. */
export function ColumnsPage({
  given,
  forwardedRef,
  parent,
  pathOf,
  onChoose,
  onClose,
  header,
  otherChoices = [],
  onBack,
}: ColumnsPageProps): ReactElement {
  const ui = useUi()
  const { columns, wording, describer, say } = ui
  const [search, setSearch] = useState('')
  const text = search.trim()
  const [siblingsAtFirst] = useState(() => childrenAt(ui.top.nodes, parent))
  const { knownOptions } = typedScopeOf(ui)
  const reading = useOptionReading()
  // A key is painted with the labels that match it. What it could mean as a query, and the first counts, come after.
  const paintedText = usePaintedValue(text)
  // A query names options, so reading one would read all their columns at once.
  const {
    query,
    issues: refusals,
    guesses,
    message,
    isLookingUp,
  } = useReadings(reading.isDone ? paintedText : '')

  function add(added: FiltersState, isTyped = false): void {
    ui.editNodes((nodes) => {
      const siblings = childrenAt(nodes, parent)
      const fresh = added.filter((node) => !siblings.some((sibling) => sameValue(sibling, node)))
      if (parent.length === 0) {
        const mayClash = isTyped && ui.top.match === 'all' && !ui.scope.isFlat
        return (mayClash ? withTyped : withAdded)(nodes, fresh, ui.scope)
      }
      return spliceAt(nodes, [...parent, siblings.length], 0, ...fresh)
    })
  }

  function addAndClose(added: FiltersState): void {
    add(added, true)
    onClose()
  }

  /** The condition that a column's results tick. In a group, only one that this menu has added. */
  function tickedIn(column: Column): { path: FilterPath; selection: Selection } | undefined {
    const { kind, negative } = defaultOperator(column)
    const fresh = childrenAt(ui.top.nodes, parent).flatMap((node, index) =>
      siblingsAtFirst.some((old) => sameValue(old, node)) ? [] : [[...parent, index]],
    )
    for (const path of [pathOf(column), ...fresh]) {
      const selection = path && selectionOf(nodeAt(ui.top.nodes, path)!)
      if (selection?.condition.columnId !== column.id || hasColumnValue(selection.condition))
        continue
      const operator = findOperator(column, selection.condition.operator)
      // Ticking "Bug" must never add it to "exclude Bug".
      if (operator?.kind === kind && operator.negative === negative)
        return { path: path!, selection }
    }
    return undefined
  }

  function valueChoices(column: Column): Choice[] {
    if (!['option', 'boolean'].includes(defaultOperator(column).kind.name)) return []
    const { path, selection } = tickedIn(column) ?? {}
    const options = searchOptions(
      column.loadOptions ? knownOptions(column).options : optionsOf(column, wording),
      text,
    ).slice(0, VALUES_PER_COLUMN)
    const ticked = selection ?? { condition: newCondition(column), withEmpty: false }
    function toggle(value: string): void {
      const next = fitted(withToggled(ticked, column, value), ticked, ui.scope)
      const isSpent = next.condition.values.length === 0 && !next.withEmpty
      if (!selection) add([nodeOf(next)])
      else ui.editNodes((nodes) => spliceAt(nodes, path!, 1, ...(isSpent ? [] : [nodeOf(next)])))
    }
    return options.map(({ value, label, icon }) => ({
      key: JSON.stringify([column.id, value]),
      prefix: column.displayName,
      label,
      icon: icon ?? column.icon,
      // Only for the rows in view: one letter finds options in most columns.
      get count() {
        return paintedText && parent.length === 0 ? countOf(column, value) : undefined
      },
      checked: isTicked(ticked, value),
      hasCheckbox: true,
      onTick: () => toggle(value),
      // Whoever types an option and presses Enter wants it, and may not have seen its tick.
      onEnter: isTicked(ticked, value) ? onClose : undefined,
      onSelect() {
        toggle(value)
        onClose()
      },
    }))
  }

  const sentenceChoice = (nodes: FilterNode[], icon: Choice['icon']): Choice => ({
    key: JSON.stringify(nodes),
    label: describer.sentence(nodes),
    icon,
    onSelect: () => addAndClose(nodes),
  })

  function applyPasted(event: ClipboardEvent): void {
    if (text) return
    const pasted = event.clipboardData.getData('text')
    const { query } = readingsOf(pasted, ui)
    const cells = pastedCells(pasted)
    if (!query && cells.length < 2) return
    event.preventDefault()
    if (query) addAndClose(query)
    // The field would run the cells together.
    else setSearch(cells.join(', '))
  }

  function goBackOnBackspace(event: KeyboardEvent): void {
    if (event.key !== 'Backspace' || event.repeat || search) return
    event.preventDefault()
    onBack?.()
  }

  const builderChoice = ui.openBuilder && {
    key: SEARCH_ID,
    label: say('advanced'),
    icon: <Glyph name="group" />,
    onSelect() {
      onClose()
      ui.openBuilder?.()
    },
  }
  const listed = [...columnChoices(columns, ui, ({ id }) => onChoose([id])), ...otherChoices]
  // Under the last heading, it would pass for one of that section's columns.
  const withBuilder = !builderChoice
    ? listed
    : listed.at(-1)?.section
      ? [...listed, { ...builderChoice, section: say('filters') }]
      : [...listed, builderChoice]
  const named = searchChoices(
    [...withBuilder, ...(text ? innerColumnChoices(columns, onChoose) : [])],
    text,
  )
  const textColumns = columns.filter(
    (column) =>
      defaultOperator(column).kind.name === 'text' && defaultOperator(column).arity !== 'none',
  )
  const values = text ? columns.filter(reading.isRead).flatMap(valueChoices) : []
  const byLabel = searchLabels([...named, ...values], text)
  const asQuery = query ? [sentenceChoice(query, <Glyph name="filter" />)] : []
  // A reading of every word comes before one that leaves some to the search.
  const isQueryWhole = query && !hasSearch(query)
  const asking = useAsk(text, addAndClose)
  const isUnread = !isQueryWhole && byLabel.length + values.length + guesses.length === 0
  const asAsked = asking.choice && isUnread && text === paintedText ? [asking.choice] : []
  // One word is more likely something to search for. Some languages have no spaces.
  const isSentence = /\s|[\u3040-\u9fff]{4}/.test(text)
  const found = text
    ? [
        ...(isSentence ? asAsked : []),
        ...(isQueryWhole ? asQuery : []),
        ...byLabel,
        ...values.filter((choice) => !byLabel.includes(choice)),
        ...guesses.map((nodes) =>
          sentenceChoice(nodes, ui.columnOf(conditionsIn(nodes)[0]?.columnId)?.icon),
        ),
        ...(isQueryWhole ? [] : asQuery),
        // Enter on a refused query must not apply a search for its text.
        ...(refusals.length > 0 ? [] : textColumns).map((column) =>
          sentenceChoice([{ ...newCondition(column), values: [text] }], column.icon),
        ),
        ...(isSentence ? [] : asAsked),
      ]
    : named
  const choices = asking.isWaiting ? [asking.choice!] : found

  const status = reading.isDone && !isLookingUp ? message : wording.from(editorsTable)('loading')
  return (
    <ListProvider
      label={say('filter')}
      placeholder={say('searchColumns')}
      choices={choices}
      search={search}
      onSearch={setSearch}
      onPaste={applyPasted}
      status={text ? (asking.status ?? status) : undefined}
    >
      <PartElement
        as="div"
        name="page"
        given={given}
        refs={[forwardedRef, useAutoFocus()]}
        data-asking={flag(asking.isWaiting)}
        onKeyDownCapture={text ? reading.finishBeforeKey : undefined}
        onKeyDown={onBack && goBackOnBackspace}
      >
        {header}
        <Options />
      </PartElement>
    </ListProvider>
  )
}
