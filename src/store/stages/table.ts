import { checkColumns } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { type ReadScope, scopeOf } from '../../columns/read-scope.js'
import type { Leaf } from '../../model/plan.js'
import { keepIfEqual, sameItems } from '../../model/same-value.js'
import type { FilterSettings } from '../../values/context.js'
import type { Engine } from '../engine.js'
import type { FilterOptions } from '../store-options.js'
import type { RowChange } from './column-source.js'
import { type DeclaredColumn, declareColumn } from './declared-column.js'
import { type RowTree, readRowTree, sameTree } from './row-tree.js'
import type { TableIndex } from './table-index.js'

/** The rows and the columns. Each part keeps its identity until its meaning changes. */
export interface Table<TData> extends TableIndex<TData> {
  /** The array that the app gave. */
  data: readonly TData[]
  /** Our own list of its rows. The app may sort or shorten its array, and the index goes by place. */
  rows: readonly TData[]
  /** With `getSubRows`. `rows` then has the rows of every depth. */
  tree: RowTree<TData> | undefined
  /** What `tree` was read with. */
  getSubRows: unknown
  context: FilterSettings
  declared: DeclaredColumn[]
  configs: readonly ColumnConfig[]
  scope: ReadScope
}

const NO_ROWS: readonly never[] = []
const NO_INDEX: TableIndex<never> = { columns: [], index: undefined }

export function dataOf<TData>({ data }: FilterOptions<TData>): readonly TData[] {
  return data ?? NO_ROWS
}

/** The last table, and the use that was made of it. */
export interface LastTable<TData> {
  table: Table<TData>
  /** The primitives whose verdicts are on show. */
  inUse(): readonly Leaf[]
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

/** For rows that are not compared with earlier ones: the first, or those of a store with no engine. */
function uncompared(rows: readonly unknown[], areSameRows: boolean): RowChange {
  return { isWorthKeeping: areSameRows, changedRows: () => rows, countLostRows: () => 0 }
}

/** Keeps what it can of the last table. */
export function readTable<TData>(
  options: FilterOptions<TData>,
  context: FilterSettings,
  engine: Engine | undefined,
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
  const change =
    engine && last ? engine.compareRows(last.rows, rows, isTrusted) : uncompared(rows, areSameRows)
  const source = { ...change, rows, areSameRows, isTrusted, context, inUse }
  const lateOptions = new Map(Object.entries(options.options ?? {}))
  const usable = last && change.isWorthKeeping ? last.declared : []
  const lastColumns = new Map(usable.map((column) => [column.config.id, column]))
  const declared = options.columnsConfig.map((given) =>
    declareColumn(given, lateOptions.get(given.id), source, lastColumns.get(given.id)),
  )
  const ownConfigs = declared.map(({ config }) => config)
  const { columns, index } = engine?.indexTable<TData>(ownConfigs, source, last) ?? NO_INDEX

  const configs = keepIfEqual<readonly ColumnConfig[]>(last?.configs, ownConfigs)
  const isFlat = Boolean(options.flat)
  const keepsScope =
    last && configs === last.configs && context === last.context && isFlat === last.scope.isFlat
  return {
    data,
    rows,
    tree,
    getSubRows: options.getSubRows,
    context,
    declared,
    configs,
    scope: keepsScope ? last.scope : { ...scopeOf(configs, context), isFlat },
    columns,
    index,
  }
}
