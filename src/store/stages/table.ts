import { checkColumns } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { type ReadScope, scopeOf } from '../../columns/read-scope.js'
import { type ColumnarIndex, columnarIndex } from '../../engine/columnar-index.js'
import { countRows, keptRuns, newRows, sharesRows, sharesRuns } from '../../engine/kept-rows.js'
import { lazily } from '../../model/memo.js'
import type { Primitive } from '../../model/plan.js'
import { keepIfEqual, sameItems } from '../../model/same-value.js'
import type { FilterSettings } from '../../values/context.js'
import type { FilterOptions } from '../store-options.js'
import { type RowTree, readRowTree, sameTree } from './row-tree.js'
import { readColumn, type TableColumn } from './table-column.js'

/** The rows and the columns. Each part keeps its identity until its meaning changes. */
export interface Table<TData> {
  /** The array that the app gave. */
  data: readonly TData[]
  /** Our own list of its rows. The app may sort or shorten its array, and the index goes by place. */
  rows: readonly TData[]
  /** With `getSubRows`. `rows` then has the rows of every depth. */
  tree: RowTree<TData> | undefined
  /** What `tree` was read with. */
  getSubRows: unknown
  context: FilterSettings
  columns: TableColumn[]
  configs: readonly ColumnConfig[]
  scope: ReadScope
  index: ColumnarIndex<TData>
}

const NO_ROWS: readonly never[] = []

export function dataOf<TData>({ data }: FilterOptions<TData>): readonly TData[] {
  return data ?? NO_ROWS
}

function indexOver<TData>(rows: readonly TData[], columns: TableColumn[]): ColumnarIndex<TData> {
  const byId = new Map(columns.map(({ config, indexed }) => [config.id, indexed]))
  return columnarIndex(rows, (id) => byId.get(id)!)
}

/** The last table, and the use that was made of it. */
export interface LastTable<TData> {
  table: Table<TData>
  /** The primitives whose verdicts are on show. */
  inUse(): readonly Primitive[]
  /** With no filter, `filteredData` is the app's own array, so sorting the one sorts the other. */
  wasHandedOut: boolean
}

function hasSameRows<TData>(
  { table, wasHandedOut }: LastTable<TData>,
  data: readonly TData[],
  tree: RowTree<TData> | undefined,
): boolean {
  if (tree || table.tree) return sameItems(table.rows, tree?.rows ?? data)
  return (data === table.data && !wasHandedOut) || sameItems(table.rows, data)
}

/** The same array is walked again only for a new `getSubRows`, whose closure may have changed. */
function treeOf<TData>(
  options: FilterOptions<TData>,
  last: Table<TData> | undefined,
): RowTree<TData> | undefined {
  const { getSubRows } = options
  if (!getSubRows) return undefined
  const data = dataOf(options)
  const isSameSource = last?.data === data && last.getSubRows === getSubRows
  if (isSameSource && sameItems(last.tree!.roots, data)) return last.tree
  return keepIfEqual(last?.tree, readRowTree(data, getSubRows), sameTree)
}

/** Whether starting from what was read of the last rows is likely to be less work than reading all. */
function isWorthKeeping(
  before: readonly unknown[],
  after: readonly unknown[],
  isTrusted: boolean,
): boolean {
  return before === after || (isTrusted ? sharesRows : sharesRuns)(before, after)
}

/** Keeps what it can of the last table. */
export function readTable<TData>(
  options: FilterOptions<TData>,
  context: FilterSettings,
  lastUse: LastTable<TData> | undefined,
): Table<TData> {
  checkColumns(options.columnsConfig)
  const data = dataOf(options)
  const { table: last, inUse = () => [] } = lastUse ?? {}
  const tree = treeOf(options, last)
  const ofSameRows = lastUse && hasSameRows(lastUse, data, tree) ? last : undefined
  const rows = ofSameRows?.rows ?? tree?.rows ?? [...data]
  const areSameRows = ofSameRows !== undefined
  const isTrusted = Boolean(options.immutableRows) || (areSameRows && data === last?.data)
  const changedRows = lazily(() => (isTrusted ? newRows(last!.rows, rows) : rows))
  const countLostRows = lazily(() => last!.rows.length - countRows(keptRuns(last!.rows, rows)))
  const source = { rows, areSameRows, isTrusted, changedRows, countLostRows, context, inUse }
  const lateOptions = new Map(Object.entries(options.options ?? {}))
  const usable = last && isWorthKeeping(last.rows, rows, isTrusted) ? last.columns : []
  const lastColumns = new Map(usable.map((column) => [column.config.id, column]))
  const columns = options.columnsConfig.map((given) =>
    readColumn(given, lateOptions.get(given.id), source, lastColumns.get(given.id)),
  )

  const configs = keepIfEqual<readonly ColumnConfig[]>(
    last?.configs,
    columns.map(({ config }) => config),
  )
  const isFlat = Boolean(options.flat)
  const keepsScope =
    last && configs === last.configs && context === last.context && isFlat === last.scope.isFlat
  const keepsIndex =
    ofSameRows && sameItems(ofSameRows.columns, columns, (a, b) => a.indexed === b.indexed)
  return {
    data,
    rows,
    tree,
    getSubRows: options.getSubRows,
    context,
    columns,
    configs,
    scope: keepsScope ? last.scope : { ...scopeOf(configs, context), isFlat },
    index: keepsIndex ? ofSameRows.index : indexOver(rows, columns),
  }
}
