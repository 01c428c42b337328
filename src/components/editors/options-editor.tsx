import { type ReactElement, useContext, useMemo, useState } from 'react'
import type { Operator } from '../../columns/column-type.js'
import type { ColumnOption } from '../../columns/config.js'
import { takesSeveral } from '../../columns/operators.js'
import { isUnfinished } from '../../formats/read-condition.js'
import { isBlank } from '../../values/fold.js'
import { editorsTable, sentenceTable } from '../../wording/built-in.js'
import { weekdayName } from '../../wording/date-wording.js'
import { findIn } from '../../wording/describe.js'
import { Glyph } from '../base/icons.js'
import { searchLabels } from '../base/search-labels.js'
import { useUi } from '../context/filter-ui.js'
import type { Choice } from '../list/choice.js'
import { ChoiceList } from '../list/choice-list.js'
import { clickCounts } from './click-counts.js'
import type { ValueEditorProps } from './fields.js'
import { InlineContext } from './inline-context.js'
import {
  anyOfOperator,
  emptinessFor,
  optionsOf,
  searchOptions,
  singledOut,
  withToggled,
} from './option-choices.js'
import { SelectMatching } from './select-matching.js'
import { usePastedOptions } from './use-pasted-options.js'
import { useRemoteOptions } from './use-remote-options.js'

// An option with this value is listed as the row for empty cells.
const EMPTY_KEY = ''
const SHORT_LIST = 10

/** Options, yes and no, or weekdays. */
export function OptionsEditor({ target, operator, onClose }: ValueEditorProps): ReactElement {
  const ui = useUi()
  const { wording, findOption, describer, snapshot } = ui
  const say = wording.from(editorsTable)
  const { column, condition } = target
  const inline = useContext(InlineContext)
  const List = inline?.List ?? ChoiceList
  const [search, setSearch] = useState('')
  const remote = useRemoteOptions(column, search)
  const kind = operator.kind.name
  const isMultiple = takesSeveral(column, operator)
  const ticked = new Set(condition.values.map(String))
  const withEmpty =
    target.withEmpty || (condition.values.length === 0 && !isUnfinished(condition, column))
  // Ticked options come first, but as of opening: a row must not move from under the pointer.
  const [pinned] = useState(() => (kind === 'option' && !inline ? ticked : new Set<string>()))

  const weekdays = (): ColumnOption[] =>
    Array.from({ length: 7 }, (_, i) => (snapshot.context.weekStartsOn + i) % 7).map((day) => ({
      value: `${day}`,
      label: weekdayName(day, wording.locale),
    }))
  const listed = remote?.options ?? (kind === 'weekday' ? weekdays() : optionsOf(column, wording))
  // A list that stays open keeps its order, but must still show a value that it does not list.
  const unlisted = inline ? [...ticked].filter((value) => !findIn(listed, value)) : []
  const first = [...pinned, ...unlisted].map(
    (value) => findOption(column, value) ?? { value, label: value },
  )
  const [countsAtFirst] = useState(() => column.getFacetedUniqueValues())
  const counts = inline ? column.getFacetedUniqueValues() : countsAtFirst
  const rest = useMemo(() => {
    const others = listed.filter(({ value }) => !pinned.has(value) && !isBlank(value))
    // A short list keeps its own order. In a long one, options with no rows would bury the others.
    if (!counts || column.loadOptions || others.length <= SHORT_LIST) return others
    return [true, false].flatMap((hasRows) =>
      others.filter(({ value }) => Boolean(counts.get(value)) === hasRows),
    )
  }, [listed, pinned, counts, column.loadOptions])
  // A loader has done its own search, perhaps on more than the label.
  const matches = remote
    ? search.trim()
      ? listed.filter(({ value }) => !isBlank(value))
      : [...first, ...rest]
    : [...searchOptions(first, search), ...searchOptions(rest, search)]
  const selection = { condition, withEmpty }
  const countOf = kind === 'weekday' ? undefined : clickCounts(ui, column, selection, target.place)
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
    count: countOf?.(option.value),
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

  const emptyOperator = kind !== 'weekday' && emptinessFor(column, operator)
  const emptyCount = emptyOperator ? column.getFacetedEmptyCount() : 0
  const [wasEmptyOffered, setEmptyOffered] = useState(false)
  const blankOption = listed.find(({ value }) => isBlank(value))
  const offersEmpty =
    emptyOperator && (wasEmptyOffered || withEmpty || emptyCount !== 0 || blankOption)
  // A list that is there before a server's counts are must not keep the row for that reason.
  const keepsEmpty = offersEmpty && (!inline || emptyCount !== undefined)
  if (keepsEmpty && !wasEmptyOffered) setEmptyOffered(true)
  const [emptyFirst] = useState(withEmpty && !inline)
  if (offersEmpty) {
    const empty: Choice = {
      key: EMPTY_KEY,
      label: blankOption?.label || wording.from(sentenceTable)('empty'),
      icon: blankOption?.icon ?? (listed[0]?.icon && <Glyph name="empty" />),
      count: countOf?.(EMPTY_KEY),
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
  return (
    <>
      <List
        label={describer.columnName(column)}
        placeholder={say('search')}
        choices={choices}
        search={search}
        onSearch={(text) => {
          pasted.dismiss()
          setSearch(text)
        }}
        onPaste={isMultiple ? pasted.onPaste : undefined}
        initialKey={isMultiple ? undefined : [...ticked][0]}
        status={pasted.message ?? (remote?.status === 'loading' ? say('loading') : cappedNote)}
        onNearEnd={remote?.status === 'partial' ? remote.load : undefined}
      />
      {hasAllMatches && (
        <SelectMatching
          target={target}
          operator={operator}
          matches={matches}
          withEmpty={withEmpty}
        />
      )}
    </>
  )
}
