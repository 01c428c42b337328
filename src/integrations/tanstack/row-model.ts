/** As much of TanStack Table 8 and 9 as the adapter touches. It imports neither. */
export interface TableRow {
  id: string
  original: unknown
  subRows: TableRow[]
}

export interface RowModel {
  rows: TableRow[]
  flatRows: TableRow[]
  rowsById: Record<string, TableRow>
}

/** Keeps the table's own row objects, so that selection and expansion carry on. */
export function keepRows(model: RowModel, matches: readonly unknown[]): RowModel {
  // The matches are in the table's order unless another filter has thinned its rows.
  let rows: TableRow[] = []
  for (const row of model.rows) if (row.original === matches[rows.length]) rows.push(row)
  if (rows.length < matches.length) {
    const originals = new Set(matches)
    rows = model.rows.filter((row) => originals.has(row.original))
  }
  if (rows.length === model.rows.length) return model
  const flatten = (row: TableRow): TableRow[] => [row, ...row.subRows.flatMap(flatten)]
  const flatRows = model.flatRows.length === model.rows.length ? rows : rows.flatMap(flatten)
  let rowsById: RowModel['rowsById'] | undefined
  return {
    rows,
    flatRows,
    // Seldom read, and slower to build than all the rest.
    get rowsById(): RowModel['rowsById'] {
      rowsById ??= Object.setPrototypeOf(
        Object.fromEntries(flatRows.map((row) => [row.id, row])),
        null,
      )
      return rowsById!
    },
  }
}
