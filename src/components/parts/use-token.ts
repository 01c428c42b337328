'use client'

import type { AnyColumns, CheckedInMethod } from '../../checks/checked.js'
import type { ColumnId, ExpectedId } from '../../checks/names.js'
import type { ColumnOption } from '../../columns/config.js'
import { isUnfinished } from '../../formats/read-condition.js'
import type { FilterModel } from '../../model/filters.js'
import type { CheckedOperator } from '../../store/checked-types.js'
import { requireOperator } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { type ListedOperator, operatorsIn } from '../../wording/list-operators.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { useParent } from '../context/use-parent.js'
import type { FilterToken } from './filter-token.js'
import { changeColumn, changeOperator, columnsToMoveTo } from './token-edits.js'
import { ShownTokenContext, TokenStateContext } from './token-provider.js'
import { removeToken } from './token-removal.js'

/** What `useToken` gives. For a group or a faulty condition, there is no column, and the lists are empty. */
export interface TokenApi<TColumns extends AnyColumns = AnyColumns> extends FilterToken {
  /** What the operator and values are of: for "Company › Country is DE", the condition on Country. */
  condition?: FilterModel
  /** The three parts in words, as the bar shows them. */
  columnName?: string
  operatorName?: string
  summary?: string
  /** The first few of the chosen options that have an icon. */
  optionsWithIcons: ColumnOption[]
  /** False for a lock, and under `readOnly`. The actions then do nothing. */
  isEditable: boolean
  /** It has no value yet, and so filters nothing. */
  isUnfinished: boolean
  operators: ListedOperator[]
  /** The columns that the condition can move to, its own among them. */
  columns: Column[]
  /** Keeps the values where they fit. Returns whether the condition now lacks one. */
  setOperator<TName extends string>(
    name: CheckedOperator<TName, ColumnId<TColumns>, TColumns>,
  ): boolean
  setColumn<TId extends string>(
    id: CheckedInMethod<TColumns, TId, ExpectedId<TId, TColumns[number]>, string>,
  ): void
  remove(): void
}

/**
 * The token that is being rendered inside `Filter.Tokens` or `Builder.Condition`, for markup of your own.
 *
 * @example
 * const { sentence, remove } = useToken()
 */
export function useToken<TColumns extends AnyColumns = AnyColumns>(): TokenApi<TColumns>
export function useToken(): TokenApi {
  const shown = useParent(ShownTokenContext, 'Filter.Tokens', 'useToken')
  const { node, column, subject, sentence, error, locked } = useParent(
    TokenStateContext,
    'Filter.Tokens',
  )
  const ui = useUi()
  const parts = useRootParts()
  const { columnName, operatorName, summary, optionsWithIcons = [], isEditable } = shown
  const editable = isEditable && subject ? column : undefined
  const columns = editable ? columnsToMoveTo(ui, editable.id) : []
  return {
    node,
    column,
    sentence,
    error,
    locked,
    condition: subject?.selection.condition,
    columnName,
    operatorName,
    summary,
    optionsWithIcons,
    isEditable,
    isUnfinished: Boolean(subject && isUnfinished(subject.selection.condition, subject.column)),
    operators: subject ? operatorsIn(ui.wording, subject.column, subject.selection) : [],
    columns,
    setOperator: (name) =>
      Boolean(editable && changeOperator(shown, requireOperator(subject!.column, name))),
    setColumn(id) {
      const wanted = ui.configs.get(id).id
      const next = columns.find((other) => other.id === wanted)
      if (next) changeColumn(shown, next, parts)
    },
    remove() {
      if (isEditable) removeToken(shown, parts)
    },
  }
}
