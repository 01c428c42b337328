import { scopeOf } from '../../columns/read-scope.js'
import { lastResult } from '../../model/memo.js'
import type { Plan } from '../../model/plan.js'
import { warnOnce } from '../../model/warn-once.js'
import { lowerValid, wholePlan } from '../../plan/lower.js'
import type { Column } from '../../store/live-column.js'
import { type OtherRows, otherRowsIn, otherRowsTest } from './other-rows.js'
import { prunedRows, type RowChoice, rowsOf, withRows } from './row-model.js'
import { type RowModel, sourceOf, type Table, tableId } from './table.js'

/** Some of the hook's rows, and the plan that chose them if that is not the whole filter's. */
interface Selection {
  rows: readonly unknown[]
  plan?: Plan
}

function isTreeTable({ options }: Table): boolean {
  return Boolean(sourceOf(options.filterbar!.columns)?.isTree || options.filterFromLeafRows)
}

function choiceOf(table: Table, { rows, plan }: Selection, otherRows: OtherRows): RowChoice {
  const chosen = new Set(rows)
  if (otherRows.others.size === 0) return (row) => chosen.has(row.original)
  const { columns, appliedFilters } = table.options.filterbar!
  const scope = scopeOf(columns, sourceOf(columns)?.context)
  const whole = plan ?? wholePlan(lowerValid(appliedFilters, scope).parts)
  const test = otherRowsTest(otherRows, whole, scope)
  return ({ original }) => (otherRows.others.has(original) ? test(original) : chosen.has(original))
}

/** Narrows one of the table's models to a selection, and remembers the result. */
function narrower(
  table: Table,
  narrowTree: (model: RowModel, isChosen: RowChoice) => RowModel,
): (model: RowModel, selection: Selection) => RowModel {
  const lastOthers = lastResult<OtherRows>()
  const lastModel = lastResult<RowModel>()
  return (model, selection) => {
    const { filterbar, maxLeafRowFilterDepth } = table.options
    const hookRows = sourceOf(filterbar!.columns)?.rows
    const all = table.getPreFilteredRowModel()
    const isTree = isTreeTable(table)
    const otherRows = lastOthers([all, hookRows, isTree], () =>
      hookRows ? otherRowsIn(isTree ? all.flatRows : all.rows, hookRows) : { others: new Set() },
    )
    const hasOthers = otherRows.others.size > 0
    const testedBy = hasOthers && (selection.plan ?? filterbar!.appliedFilters)
    return lastModel([model, selection.rows, otherRows, testedBy, maxLeafRowFilterDepth], () => {
      if (!isTree && !hasOthers) return withRows(model, rowsOf(model, selection.rows))
      const isChosen = choiceOf(table, selection, otherRows)
      return isTree ? narrowTree(model, isChosen) : withRows(model, model.rows.filter(isChosen))
    })
  }
}

function matchesOf({ options }: Table): readonly unknown[] {
  const { columns, matchingRows, filteredData } = options.filterbar!
  return (sourceOf(columns)?.isTree && matchingRows) || filteredData
}

/** The rows to show. */
export function filteredModel(table: Table, getModel: () => RowModel): () => RowModel {
  const narrow = narrower(table, (model, isChosen) => {
    const { columns, getFilteredSubRows } = table.options.filterbar!
    if (!sourceOf(columns)?.isTree && model.flatRows.length > model.rows.length)
      warnOnce(
        "the table filters its sub-rows, but the bar's options and counts leave them out. Give getSubRows to the hook too.",
      )
    // The hook may know of children that the table does not look at.
    const leadsToMatch: RowChoice = (row) => {
      const { subRows, depth } = row
      const isLast = subRows.length === 0 || depth === table.options.maxLeafRowFilterDepth
      return isLast && Boolean(getFilteredSubRows?.(row.original as never).length)
    }
    const isShown: RowChoice = (row) => isChosen(row) || leadsToMatch(row)
    return withRows(model, prunedRows(model.rows, isShown, table))
  })
  return () =>
    table.options.filterbar!.strategy === 'server'
      ? getModel()
      : narrow(getModel(), { rows: matchesOf(table) })
}

/** The rows that the table counts a column's values over: as in the bar, under every filter but its own. */
export function facetedModel(
  table: Table,
  columnId: string,
  getModel: () => RowModel,
): () => RowModel {
  const narrow = narrower(table, (model, isChosen) => {
    const { rows, flatRows, rowsById } = withRows(model, prunedRows(model.rows, isChosen, table))
    // Counts are taken over `flatRows`, and a parent that is only on the way to a match is none.
    return { rows, flatRows: flatRows.filter(isChosen), rowsById }
  })
  return () => {
    const { strategy, columns } = table.options.filterbar!
    if (strategy === 'server') return getModel()
    const column = (columns.find(({ id }) => id === columnId) ??
      columns.find(({ id }) => tableId(id) === columnId)) as Column | undefined
    return narrow(getModel(), column?.getFacetedRows?.() ?? { rows: matchesOf(table) })
  }
}
