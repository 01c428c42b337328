import type { ColumnConfig } from '../../columns/config.js'
import { type ColumnarIndex, columnarIndex } from '../../engine/columnar-index.js'
import { countRows, keptRuns, newRows, sharesRows, sharesRuns } from '../../engine/kept-rows.js'
import { lazily } from '../../model/memo.js'
import { sameItems } from '../../model/same-value.js'
import type { ColumnSource, RowChange } from './column-source.js'
import { readColumn, type TableColumn } from './table-column.js'

/** What an engine has read of a table. With no engine, there is no index and there are no columns. */
export interface TableIndex<TData> {
  columns: readonly TableColumn[]
  index: ColumnarIndex<TData> | undefined
}

export function compareRows(
  before: readonly unknown[],
  after: readonly unknown[],
  isTrusted: boolean,
): RowChange {
  return {
    isWorthKeeping: before === after || (isTrusted ? sharesRows : sharesRuns)(before, after),
    changedRows: lazily(() => (isTrusted ? newRows(before, after) : after)),
    countLostRows: lazily(() => before.length - countRows(keptRuns(before, after))),
  }
}

function indexOver<TData>(rows: readonly TData[], columns: TableColumn[]): ColumnarIndex<TData> {
  const byId = new Map(columns.map(({ config, indexed }) => [config.id, indexed]))
  return columnarIndex(rows, (id) => byId.get(id)!)
}

/** Keeps what it can of the last index. */
export function indexTable<TData>(
  configs: readonly ColumnConfig[],
  source: ColumnSource & { rows: readonly TData[] },
  last: TableIndex<TData> | undefined,
): TableIndex<TData> {
  const usable = last && source.isWorthKeeping ? last.columns : []
  const lastColumns = new Map(usable.map((column) => [column.config.id, column]))
  const columns = configs.map((config) => readColumn(config, source, lastColumns.get(config.id)))
  const keepsIndex =
    last &&
    source.areSameRows &&
    sameItems(last.columns, columns, (a, b) => a.indexed === b.indexed)
  return { columns, index: keepsIndex ? last.index : indexOver<TData>(source.rows, columns) }
}
