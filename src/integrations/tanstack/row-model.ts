import { lazily } from '../../model/memo.js'
import { sameItems } from '../../model/same-value.js'
import type { RowModel, Table, TableRow } from './table.js'
import { withSubRows } from './with-sub-rows.js'

export type RowChoice = (row: TableRow) => boolean

const flatten = (row: TableRow): TableRow[] => [row, ...row.subRows.flatMap(flatten)]

/** The model with only these top-level rows. */
export function withRows(model: RowModel, rows: TableRow[]): RowModel {
  if (sameItems(rows, model.rows)) return model
  const flatRows = model.flatRows.length === model.rows.length ? rows : rows.flatMap(flatten)
  // Seldom read, and slower to build than all the rest.
  const byId = lazily(() =>
    Object.setPrototypeOf(Object.fromEntries(flatRows.map((row) => [row.id, row])), null),
  )
  return {
    rows,
    flatRows,
    get rowsById(): RowModel['rowsById'] {
      return byId()
    },
  }
}

/** The rows of these originals. They are the table's own, so that selection and expansion carry on. */
export function rowsOf(model: RowModel, originals: readonly unknown[]): TableRow[] {
  // They are in the table's order unless another filter has thinned its rows.
  const rows: TableRow[] = []
  for (const row of model.rows) if (row.original === originals[rows.length]) rows.push(row)
  if (rows.length === originals.length) return rows
  const wanted = new Set(originals)
  return model.rows.filter((row) => wanted.has(row.original))
}

/** The chosen rows of any depth, under their parents. */
export function prunedRows(
  rows: TableRow[],
  isChosen: RowChoice,
  table: Table,
  depth = 0,
): TableRow[] {
  const goesDeeper = depth < (table.options.maxLeafRowFilterDepth ?? Infinity)
  return rows.flatMap((row) => {
    const subRows = goesDeeper ? prunedRows(row.subRows, isChosen, table, depth + 1) : row.subRows
    if (!(goesDeeper && subRows.length > 0) && !isChosen(row)) return []
    return sameItems(subRows, row.subRows) ? row : withSubRows(row, subRows, table)
  })
}
