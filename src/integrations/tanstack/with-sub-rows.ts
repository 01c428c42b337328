import type { Table, TableRow } from './table.js'

/** Version 9's rows share their methods, and keep what they have worked out under these keys. */
function copyOf(row: TableRow): TableRow {
  const fields = Object.entries(row).filter(
    ([key]) => !key.startsWith('_memo_') && key !== '_cellsCache',
  )
  return Object.assign(Object.create(Object.getPrototypeOf(row)), Object.fromEntries(fields))
}

/**
 * Version 8's methods and cells are bound to the row that they were made for, so the table has to
 * make a new one. It does so for a stand-in that has this one row, and afterwards mirrors the table.
 */
function remade(row: TableRow, table: Table): TableRow {
  const overrides = {
    options: { ...table.options, data: [row.original], getSubRows: undefined },
    _getRowId: () => row.id,
    _autoResetPageIndex() {},
  }
  const standIn: Table = Object.assign(Object.create(table), overrides)
  const [fresh] = table.options.getCoreRowModel!(standIn)().rows
  for (const key of Object.keys(overrides)) Reflect.deleteProperty(standIn, key)
  // An accessor may use the row's index, which only the first `getValue` knows.
  const fields = Object.entries(row).filter(
    ([key, value]) => typeof value !== 'function' || key === 'getValue',
  )
  return Object.assign(fresh!, Object.fromEntries(fields))
}

/** A row like this one, with other children. */
export function withSubRows(row: TableRow, subRows: TableRow[], table: Table): TableRow {
  return Object.assign(table.options.features ? copyOf(row) : remade(row, table), { subRows })
}
