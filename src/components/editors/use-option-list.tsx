import { useMemo, useState } from 'react'
import type { Operator } from '../../columns/column-type.js'
import type { ColumnOption } from '../../columns/config.js'
import { takesSeveral } from '../../columns/operators.js'
import { isUnfinished } from '../../formats/read-condition.js'
import { isBlank } from '../../values/fold.js'
import { sentenceTable } from '../../wording/built-in.js'
import { weekdayName } from '../../wording/date-wording.js'
import { findIn } from '../../wording/describe.js'
import { editorsTable } from '../../wording/editors-table.js'
import { Glyph } from '../base/icons.js'
import { searchLabels } from '../base/search-labels.js'
import { useUi } from '../context/filter-ui.js'
import type { Choice } from '../list/choice.js'
import type { ListSource } from '../list/list-context.js'
import type { EditorState } from './editor-context.js'
import type { ValueEditorProps } from './fields.js'
import {
  anyOfOperator,
  countOf,
  emptinessFor,
  optionsOf,
  searchOptions,
  singledOut,
  withToggled,
} from './option-choices.js'
import type { Pieces } from './pieces-context.js'
import { usePastedOptions } from './use-pasted-options.js'
import { useRemoteOptions } from './use-remote-options.js'
import { useVariableChoices } from './use-variable-choices.js'

// An option with this value is listed as the row for empty cells.
const EMPTY_KEY = ''
const SHORT_LIST = 10

const LISTED_KINDS = ['option', 'boolean', 'weekday']
const NO_OPTIONS: readonly ColumnOption[] = []

/** The rows for options, yes and no, or weekdays. With any other kind of value, or unless `isWanted`, there are none. */
export function useOptionList(
  { target, operator, onClose, staysOpen }: EditorState & ValueEditorProps,
  isWanted: boolean,
): { source: ListSource; matching: Pieces['matching'] } {
  const ui = useUi()
  const { wording, findOption, describer, snapshot } = ui
  const say = wording.from(editorsTable)
  const { column, condition } = target
  const kind = operator.kind.name
  const hasRows = isWanted && LISTED_KINDS.includes(kind)
  const [search, setSearch] = useState('')
  const remote = useRemoteOptions(hasRows ? column : undefined, search)
  const isMultiple = takesSeveral(column, operator)
  const ticked = new Set(
    hasRows ? condition.values.filter((value) => value !== null).map(String) : [],
  )
  const withEmpty =
    target.withEmpty || (condition.values.length === 0 && !isUnfinished(condition, column))
  // Ticked options come first, but as of opening: a row must not move from under the pointer.
  const [pinned] = useState(() => (kind === 'option' && !staysOpen ? ticked : new Set<string>()))

  const weekdays = (): ColumnOption[] =>
    Array.from({ length: 7 }, (_, i) => (snapshot.context.weekStartsOn + i) % 7).map((day) => ({
      value: `${day}`,
      label: weekdayName(day, wording.locale),
    }))
  const ownOptions = (): readonly ColumnOption[] =>
    kind === 'weekday' ? weekdays() : optionsOf(column, wording)
  const listed = hasRows ? (remote?.options ?? ownOptions()) : NO_OPTIONS
  // A list that stays open keeps its order, but must still show a value that it does not list.
  const unlisted = staysOpen ? [...ticked].filter((value) => !findIn(listed, value)) : []
  const first = [...pinned, ...unlisted].map(
    (value) => findOption(column, value) ?? { value, label: value },
  )
  const countsNow = (): ReadonlyMap<string, number> | undefined =>
    hasRows ? column.getFacetedUniqueValues() : undefined
  const [countsAtFirst] = useState(countsNow)
  const counts = staysOpen ? countsNow() : countsAtFirst
  const rest = useMemo(() => {
    const others = listed.filter(({ value }) => !pinned.has(value) && !isBlank(value))
    // A short list keeps its own order. In a long one, options with no rows would bury the others.
    if (!counts || column.loadOptions || others.length <= SHORT_LIST) return others
    return [true, false].flatMap((isInRows) =>
      others.filter(({ value }) => Boolean(counts.get(value)) === isInRows),
    )
  }, [listed, pinned, counts, column.loadOptions])
  // A loader has done its own search, perhaps on more than the label.
  const matches = remote
    ? search.trim()
      ? listed.filter(({ value }) => !isBlank(value))
      : [...first, ...rest]
    : [...searchOptions(first, search), ...searchOptions(rest, search)]
  const selection = { condition, withEmpty }
  const hasCells = hasRows && kind !== 'weekday'
  // The hook's counts are under the whole of a group, this condition included.
  const shownCount = (value: string): number | undefined =>
    hasCells && target.place.length === 1 ? countOf(column, value) : undefined
  const variableChoices = useVariableChoices(target, hasRows && kind === 'option')
  const pasted = usePastedOptions(target, operator, listed)

  const [onlyOperator, excludeOperator] = [false, true].map((isNegative) =>
    isMultiple && kind === 'option' ? anyOfOperator(column, isNegative) : undefined,
  )
  function singleOut(value: string, chosen: Operator | undefined): (() => void) | undefined {
    if (!chosen || (isBlank(value) && !emptinessFor(column, chosen))) return undefined
    return () => {
      const next = singledOut(selection, column, value, chosen)
      target.write(next.condition, next.withEmpty)
    }
  }

  const choices: Choice[] = matches.map((option) => ({
    key: option.value,
    label: option.label,
    icon: option.icon,
    count: shownCount(option.value),
    checked: ticked.has(option.value),
    hasCheckbox: isMultiple,
    onOnly: singleOut(option.value, onlyOperator),
    onExclude: singleOut(option.value, excludeOperator),
    onSelect() {
      const next = withToggled(selection, column, option.value)
      target.write(next.condition, next.withEmpty)
      if (!isMultiple) onClose()
    },
  }))

  choices.unshift(...searchLabels(variableChoices, search))

  const emptyOperator = hasCells && emptinessFor(column, operator)
  const emptyCount = emptyOperator ? column.getFacetedEmptyCount() : 0
  const [wasEmptyOffered, setEmptyOffered] = useState(false)
  const blankOption = listed.find(({ value }) => isBlank(value))
  const offersEmpty =
    emptyOperator && (wasEmptyOffered || withEmpty || emptyCount !== 0 || blankOption)
  // A list that is there before a server's counts are must not keep the row for that reason.
  const keepsEmpty = offersEmpty && (!staysOpen || emptyCount !== undefined)
  if (keepsEmpty && !wasEmptyOffered) setEmptyOffered(true)
  const [emptyFirst] = useState(withEmpty && !staysOpen)
  if (offersEmpty) {
    const empty: Choice = {
      key: EMPTY_KEY,
      label: blankOption?.label || wording.from(sentenceTable)('empty'),
      icon: blankOption?.icon ?? (listed[0]?.icon && <Glyph name="empty" />),
      count: shownCount(EMPTY_KEY),
      checked: withEmpty,
      hasCheckbox: isMultiple,
      onOnly: singleOut(EMPTY_KEY, onlyOperator),
      onExclude: singleOut(EMPTY_KEY, excludeOperator),
      onSelect() {
        if (isMultiple) {
          target.write({ ...condition, operator: operator.name }, !withEmpty)
          return
        }
        target.write({ ...condition, operator: emptyOperator.name, values: [] })
        onClose()
      },
    }
    // At the end of a list that is still growing, it would never be reached.
    choices.splice(
      emptyFirst || remote ? (search.trim() ? 0 : first.length) : choices.length,
      0,
      ...searchLabels([empty], search),
    )
  }

  if (remote?.status === 'failed' || remote?.status === 'partial') {
    choices.push({
      // The key changes with each page, or the highlight would follow this row and load them all.
      key: ` ${choices.length}`,
      label: say(remote.status === 'failed' ? 'retry' : 'loadMore'),
      icon: remote.status === 'failed' ? <Glyph name="warning" /> : undefined,
      onSelect: remote.load,
    })
  }

  const cappedNote = column.hasCappedCounts && !remote ? say('capped') : undefined
  const hasAllMatches = isMultiple && search.trim() && (!remote || remote.status === 'complete')
  return {
    source: {
      label: describer.columnName(column),
      placeholder: say('search'),
      choices,
      search,
      onSearch(text) {
        pasted.dismiss()
        setSearch(text)
      },
      onPaste: isMultiple ? pasted.onPaste : undefined,
      initialKey: isMultiple ? undefined : [...ticked][0],
      status: pasted.message ?? (remote?.status === 'loading' ? say('loading') : cappedNote),
      onNearEnd: remote?.status === 'partial' ? remote.load : undefined,
    },
    matching: hasAllMatches ? { values: matches.map(({ value }) => value), withEmpty } : undefined,
  }
}
