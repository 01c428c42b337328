import { DataTableFilter, useDataTableFilters } from 'filterbar'
import { type ReactElement, useMemo, useState } from 'react'
import { count } from '../support/page.js'
import { ColumnCode } from './column-code.js'
import { ColumnQuestions } from './column-questions.js'
import { ColumnTypes } from './column-types.js'
import { DownloadButton } from './download-button.js'
import type { Correction } from './infer-column.js'
import { counted } from './read/phrases.js'
import type { Table } from './read/table.js'
import { RowsTable } from './rows-table.js'
import { type TableColumn, zoneOfTimes } from './settle-column.js'
import { isSortable, type Sort } from './sort-rows.js'
import { useColumns } from './use-columns.js'
import { useSortedRows } from './use-sorted-rows.js'
import { formerHeadings, type Work } from './work.js'
import { writeCode } from './write-code.js'

interface TableViewProps {
  fileName: string
  table: Table
  inferredColumns: TableColumn[]
  work: Work
}

/** Holds the filters, the sort and the corrections of one reading, and notes them in `work` for the next. */
export function TableView({
  fileName,
  table,
  inferredColumns,
  work,
}: TableViewProps): ReactElement {
  const { columns, isCorrecting, correct } = useColumns(table.rows, inferredColumns, removeFilters)
  const [sort, setSort] = useState(work.sort)
  const columnsConfig = useMemo(() => columns.flatMap(({ config }) => config ?? []), [columns])
  const code = useMemo(() => writeCode(columnsConfig, table), [columnsConfig, table])
  const withFormerIds = useMemo(
    () =>
      columnsConfig.map((config) => ({ ...config, formerIds: formerHeadings(work, config.id) })),
    [columnsConfig, work],
  )
  const filter = useDataTableFilters({
    data: table.rows,
    columnsConfig: withFormerIds,
    timeZone: zoneOfTimes(columns),
    defaultFilters: work.filters,
    onFiltersChange(filters) {
      work.filters = filters
    },
  })

  function changeSort(next: Sort | undefined): void {
    work.sort = next
    setSort(next)
  }

  function changeColumn(heading: string, correction: Correction): void {
    work.corrections.set(heading, correction)
    correct(heading, correction)
  }

  function removeFilters(column: string): void {
    filter.actions.remove({ column })
  }

  const sorted = columnsConfig.find((config) => config.id === sort?.heading && isSortable(config))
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
      <ColumnQuestions columns={columns} onCorrect={changeColumn} />
      <DataTableFilter {...filter} shortcut="f" />
      <div className="split file-split">
        <div className="card">
          <RowsTable columns={columns} table={table} rows={rows} sort={sort} onSort={changeSort} />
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
        <ColumnTypes columns={columns} onCorrect={changeColumn} />
      </div>
      <ColumnCode code={code} />
    </>
  )
}
