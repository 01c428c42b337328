import type { SortKey } from '../formats/table/sort-text.js'
import { isFields } from '../model/fields.js'
import { type SlicedTable, stateOf } from '../model/table-slice.js'
import type { Slice } from './table-state.js'

/** The result of `useServerTable`, or a table of TanStack Table 8 or 9, as far as a view needs it. */
export interface ViewTable extends SlicedTable {
  sorting?: SortKey[]
  pageSize?: number
  setPageIndex?(pageIndex: number): void
  setSorting?(sorting: never): void
  setPageSize?(pageSize: never): void
  setPagination?(pagination: { pageIndex: number; pageSize: number }): void
  setGrouping?(grouping: never): void
  setColumnVisibility?(visibility: never): void
  setColumnOrder?(order: never): void
  setColumnPinning?(pinning: never): void
}

interface Kind {
  name: string
  setter: Exclude<keyof ViewTable & `set${string}`, 'setPagination'>
  /** Gives nothing for a value of the wrong shape. */
  read(value: unknown, now: unknown): unknown
  /** Whether a change puts other rows on each page. */
  movesRows?: boolean
}

/** TanStack Table 8 looks ids up in a plain object, and crashes on one such as `constructor`. */
function isId(value: unknown): value is string {
  return typeof value === 'string' && !(value in Object.prototype)
}

function readIds(value: unknown): string[] | undefined {
  return Array.isArray(value) && value.every(isId) ? value : undefined
}

function readSorting(value: unknown): SortKey[] | undefined {
  if (!Array.isArray(value)) return undefined
  const isKey = (key: unknown): boolean =>
    isFields(key) && isId(key.id) && typeof (key.desc ?? false) === 'boolean'
  return value.every(isKey) ? value.map(({ id, desc }) => ({ id, desc: desc ?? false })) : undefined
}

function readPageSize(value: unknown): number | undefined {
  // TanStack's "all rows" has no form in JSON.
  if (value === Infinity) return Number.MAX_SAFE_INTEGER
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 1 ? value : undefined
}

/** Only the hidden columns, so that hiding one and showing it again is no change. */
function readVisibility(value: unknown): object | undefined {
  if (!isFields(value)) return undefined
  const entries = Object.entries(value)
  if (entries.some(([, isVisible]) => typeof (isVisible ?? true) !== 'boolean')) return undefined
  return Object.fromEntries(entries.filter(([, isVisible]) => isVisible === false))
}

/** Version 8 calls the sides `left` and `right`, and version 9 `start` and `end`. */
function readPinning(value: unknown, now: unknown): object | undefined {
  if (!isFields(value)) return undefined
  const start = readIds(value.start ?? value.left ?? [])
  const end = readIds(value.end ?? value.right ?? [])
  if (!start || !end) return undefined
  return isFields(now) && 'start' in now ? { start, end } : { left: start, right: end }
}

const KINDS: Kind[] = [
  { name: 'sorting', setter: 'setSorting', read: readSorting, movesRows: true },
  { name: 'pageSize', setter: 'setPageSize', read: readPageSize, movesRows: true },
  { name: 'grouping', setter: 'setGrouping', read: readIds, movesRows: true },
  { name: 'columnVisibility', setter: 'setColumnVisibility', read: readVisibility },
  { name: 'columnOrder', setter: 'setColumnOrder', read: readIds },
  { name: 'columnPinning', setter: 'setColumnPinning', read: readPinning },
]

function valueIn(table: ViewTable, name: string): unknown {
  if (table.sorting) return table[name as keyof ViewTable]
  if (name !== 'pageSize') return stateOf(table, name)
  return (stateOf(table, 'pagination') as { pageSize: number } | undefined)?.pageSize
}

/** Setting the page that it is on could add a step to the browser's history. */
function goToFirstPage(table: ViewTable): void {
  const pagination = stateOf(table, 'pagination') as { pageIndex: number } | undefined
  if (pagination?.pageIndex !== 0) table.setPageIndex?.(0)
}

export function tableSlices(table: ViewTable): Slice[] {
  if (!table.sorting && !table.atoms && !table.getState) {
    throw new Error(
      "filterbar: a view's table must be the result of useServerTable, or a TanStack table. Give other state as customState.",
    )
  }
  return KINDS.flatMap(({ name, setter, read, movesRows }): Slice[] => {
    const now = valueIn(table, name)
    const value = read(now, now)
    if (value === undefined || !table[setter]) return []
    return [
      {
        name,
        value,
        read(stored) {
          const usable = read(stored, now)
          if (usable === undefined) throw new TypeError(`filterbar: ${name} has the wrong shape.`)
          return usable
        },
        restore(stored) {
          const next = read(stored, now) as never
          if (name === 'pageSize' && table.setPagination) {
            // Version 8's `setPageSize` makes the page NaN when it leaves a size of Infinity.
            table.setPagination({ pageIndex: 0, pageSize: next })
          } else {
            if (movesRows) goToFirstPage(table)
            table[setter]?.(next)
          }
        },
      },
    ]
  })
}
