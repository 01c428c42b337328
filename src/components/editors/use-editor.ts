'use client'

import type { AnyColumns } from '../../checks/checked.js'
import type { ColumnId } from '../../checks/names.js'
import type { FilterModel, FilterValue, FilterValueInput } from '../../model/filters.js'
import { Problem } from '../../model/problem.js'
import type { CheckedOperator, CheckedValues } from '../../store/checked-types.js'
import { requireOperator, valueOperator, withOperator } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { type ListedOperator, operatorsIn } from '../../wording/list-operators.js'
import { useUi } from '../context/filter-ui.js'
import { useListIfAny } from '../list/list-context.js'
import { type ListItem, listItemOf } from '../list/list-item.js'
import { onMeasure } from '../related/measure-target.js'
import { writeValues } from './edit-target.js'
import { useEditorState } from './editor-context.js'
import { readTyped } from './read-typed.js'
import { useOptionList } from './use-option-list.js'

/** What `useEditor` gives. */
export interface EditorApi<
  TColumns extends AnyColumns = AnyColumns,
  TId extends ColumnId<TColumns> = ColumnId<TColumns>,
> {
  /** For a measure of related rows, it is that number or date. */
  column: Column
  /** It joins the filters with its first value. */
  condition: FilterModel
  /** The operators to choose from. The one in force has `isCurrent`. */
  operators: ListedOperator[]
  /** Keeps the values where they fit. */
  setOperator<TName extends string>(name: CheckedOperator<TName, TId, TColumns>): void
  setValues<const TValues extends readonly FilterValueInput[], TName extends string>(
    values: CheckedValues<TValues, TId, TColumns>,
    operator?: CheckedOperator<TName, TId, TColumns>,
  ): void
  /** Takes the condition out of the filters. */
  clear(): void
  /** Closes the popover that the editor is in, if any. */
  close(): void
  /** The options that match `search`, with their counts. Empty for a column that has none. */
  options: ListItem[]
  search: string
  setSearch(search: string): void
  /** Such as "Loading…", while remote options are on their way. */
  status: string | undefined
  /** The least and the greatest of a number column, where they are known. */
  bounds: [min: number, max: number] | undefined
  /** Reads text as our fields do, such as `>10k` or `last week`. It applies nothing: pass the result to `setValues`. */
  read(
    text: string,
  ): { ok: true; values: FilterValue[]; operator: string } | { ok: false; error: string }
}

/**
 * All that the built-in editors have, inside `Editor.Root` or a column's own editor.
 *
 * @example
 * const { options } = useEditor()
 * return options.map(({ value, label, select }) => <Chip key={value} onClick={select}>{label}</Chip>)
 */
export function useEditor<
  TColumns extends AnyColumns = AnyColumns,
  TId extends ColumnId<TColumns> = ColumnId<TColumns>,
>(): EditorApi<TColumns, TId>
export function useEditor(): EditorApi {
  const state = useEditorState('useEditor')
  const ui = useUi()
  const { onClose } = state
  const target = onMeasure(state.target, ui.scope)
  const { column, condition, withEmpty } = target
  const operator = valueOperator(condition, column)
  // Beside an `Editor.List`, both show one search.
  const shared = useListIfAny()
  const own = useOptionList(state, shared === undefined)
  const list = shared ?? own.source
  return {
    column,
    condition,
    operators: operatorsIn(ui.wording, column, target),
    setOperator(name) {
      const next = withOperator(condition, requireOperator(column, name), column, ui.scope.context)
      target.write(next, withEmpty)
    },
    setValues: (values, name) => writeValues(target, values, name, ui.scope.context),
    clear: target.remove,
    close: onClose,
    options: list.choices.map((choice) => listItemOf(choice, choice.onSelect)),
    search: list.search,
    setSearch: list.onSearch,
    status: list.status,
    bounds: operator.kind.name === 'number' ? column.getFacetedMinMaxValues() : undefined,
    read(text) {
      const read = readTyped(text, column, operator, ui)
      if (read instanceof Problem) return { ok: false, error: ui.wording.issue(read.at([])) }
      return { ok: true, values: read.values, operator: read.operator }
    },
  }
}
