import { DataTableFilter, useDataTableFilters } from 'filterbar'
import { type ReactElement, useMemo, useState } from 'react'
import { count } from '../support/page.js'
import { ColumnCode } from './column-code.js'
import { ColumnQuestions } from './column-questions.js'
import { ColumnTypes } from './column-types.js'
import { DownloadButton } from './download-button.js'
import { counted } from './read/phrases.js'
import type { Table } from './read/table.js'
import { RowsTable } from './rows-table.js'
import type { TableColumn } from './settle-column.js'
import type { Sort } from './sort-rows.js'
import { useColumns } from './use-columns.js'
import { useSortedRows } from './use-sorted-rows.js'
import { writeCode } from './write-code.js'

interface TableViewProps {
  fileName: string
  table: Table
  inferredColumns: TableColumn[]
}

/** Holds the filters, the sort and the corrections of one table. Mount it anew for another. */
export function TableView({ fileName, table, inferredColumns }: TableViewProps): ReactElement {
  const { columns, isCorrecting, correct } = useColumns(table.rows, inferredColumns, removeFilters)
  const [sort, setSort] = useState<Sort>()
  const columnsConfig = useMemo(() => columns.flatMap(({ config }) => config ?? []), [columns])
  const code = useMemo(() => writeCode(columnsConfig, table), [columnsConfig, table])
  const filter = useDataTableFilters({ data: table.rows, columnsConfig })

  function removeFilters(column: string): void {
    filter.actions.remove({ column })
  }

  const sorted = columnsConfig.find(({ id }) => id === sort?.heading)
  const { rows, sortedShare } = useSortedRows(
    table.rows,
    filter.filteredData,
    sorted,
    sort?.direction,
  )
  const isSorting = sortedShare !== undefined

  const total = counted(table.rows.length, 'row')
  return (
    <>
      <ColumnQuestions columns={columns} onCorrect={correct} />
      <DataTableFilter {...filter} shortcut="f" />
      <div className="split file-split">
        <div className="card">
          <RowsTable columns={columns} table={table} rows={rows} sort={sort} onSort={setSort} />
          <div className="footer">
            <span data-testid="total">
              {rows.length === table.rows.length ? total : `${count(rows.length)} of ${total}`}
            </span>
            {isCorrecting && <span>Reading the column again…</span>}
            {isSorting && (
              <label className="inline">
                Sorting <progress value={sortedShare} />
              </label>
            )}
            <DownloadButton
              fileName={fileName}
              table={table}
              rows={rows}
              disabled={isSorting || isCorrecting || rows.length === 0}
            />
          </div>
        </div>
        <ColumnTypes columns={columns} onCorrect={correct} />
      </div>
      <ColumnCode code={code} />
    </>
  )
}
