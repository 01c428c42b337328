/** Rows that the table has and the hook was not given: copies, or children that it cannot reach. */

import type { ReadScope } from '../../columns/read-scope.js'
import { isRelated } from '../../columns/settings.js'
import { cellReader } from '../../engine/cell-reader.js'
import { rowPredicate } from '../../engine/predicate.js'
import type { RowTest } from '../../engine/row-test.js'
import { columnIdsOf, type Plan } from '../../model/plan.js'
import { sameItems } from '../../model/same-value.js'
import { asyncConditionsIn } from '../../store/async/async-plan.js'
import type { TableRow } from './table.js'

export interface OtherRows {
  others: ReadonlySet<unknown>
  /** The hook's rows, where the table has none of them. */
  replaced?: readonly unknown[]
}

export function otherRowsIn(rows: readonly TableRow[], hookRows: readonly unknown[]): OtherRows {
  const originals = rows.map((row) => row.original)
  if (sameItems(originals, hookRows)) return { others: new Set() }
  const known = new Set(hookRows)
  const others = originals.filter((original) => !known.has(original))
  const areAllOthers = others.length === originals.length && hookRows.length > 0
  return { others: new Set(others), replaced: areAllOthers ? hookRows : undefined }
}

function refuse(cause: string): never {
  throw new Error(
    `filterbar: the table has rows that the hook was not given, and ${cause}. Give the hook and the table the same data, and for a tree the same getSubRows.`,
  )
}

/**
 * Copies that were reshaped or formatted for display would give other rows without a word. So each
 * must have a cell that one of the hook's rows has, and no two the same row's.
 */
function checkCopies({ others, replaced }: OtherRows, columnId: string, scope: ReadScope): void {
  if (!replaced) return
  const column = scope.columns.get(columnId)
  const read = cellReader(column, scope.context)
  const cellOf = (row: unknown): unknown => {
    const cell = read(row)
    // Related rows may refer back to their owner, and so cannot be written out.
    if (isRelated(column)) return (cell as unknown[] | undefined)?.length
    return typeof cell === 'object'
      ? JSON.stringify(cell, (_, part) => (typeof part === 'bigint' ? `${part}` : part))
      : cell
  }
  const unclaimed = new Map<unknown, number>()
  for (const cell of replaced.map(cellOf)) unclaimed.set(cell, (unclaimed.get(cell) ?? 0) + 1)
  for (const cell of [...others].map(cellOf)) {
    const left = unclaimed.get(cell)
    if (!left) refuse(`their "${columnId}" cells are not those of the hook's rows`)
    unclaimed.set(cell, left - 1)
  }
}

/** Tests such rows by their own cells. */
export function otherRowsTest(rows: OtherRows, plan: Plan, scope: ReadScope): RowTest {
  if (asyncConditionsIn(plan).length > 0) refuse('an async operator cannot be asked about them')
  for (const columnId of columnIdsOf(plan)) checkCopies(rows, columnId, scope)
  return rowPredicate(plan, scope)
}
