import { ArrowDown, ArrowUp } from 'lucide-react'
import { type ReactElement, useEffect, useMemo, useRef } from 'react'
import { columnWidths } from './column-widths.js'
import { cellText, type Row, type Table } from './read/table.js'
import type { TableColumn } from './settle-column.js'
import { isSortable, type Sort } from './sort-rows.js'
import { useVirtualRows } from './use-virtual-rows.js'

const LONGEST_SHOWN = 500

function nextSort(heading: string, sort: Sort | undefined): Sort | undefined {
  if (sort?.heading !== heading) return { heading, direction: 'ascending' }
  return sort.direction === 'ascending' ? { heading, direction: 'descending' } : undefined
}

interface RowsTableProps {
  columns: readonly TableColumn[]
  table: Table
  rows: readonly Row[]
  sort: Sort | undefined
  onSort(sort: Sort | undefined): void
}

export function RowsTable({ columns, table, rows, sort, onSort }: RowsTableProps): ReactElement {
  const scroller = useRef<HTMLElement>(null)
  const { height, items } = useVirtualRows(scroller, rows.length)
  const template = useMemo(() => columnWidths(table.headings, table.rows), [table])
  // biome-ignore lint/correctness/useExhaustiveDependencies: other rows start from the top
  useEffect(() => {
    scroller.current?.scrollTo({ top: 0 })
  }, [rows])

  const alignmentOf = ({ config }: TableColumn): string | undefined =>
    config?.type === 'number' ? 'number' : undefined

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section ref={scroller} className="file-rows" tabIndex={0} aria-label="Rows">
      <table aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1} style={{ gridTemplateColumns: template }}>
            {columns.map((column) => {
              const { heading, config } = column
              const direction = sort?.heading === heading ? sort.direction : undefined
              const Arrow = direction === 'ascending' ? ArrowUp : ArrowDown
              return (
                <th key={heading} scope="col" className={alignmentOf(column)} aria-sort={direction}>
                  <button
                    type="button"
                    title={heading}
                    disabled={!isSortable(config)}
                    onClick={() => onSort(nextSort(heading, sort))}
                  >
                    <span>{heading}</span>
                    {direction && <Arrow size={12} aria-hidden />}
                  </button>
                </th>
              )
            })}
          </tr>
        </thead>
        <tbody style={{ height }}>
          {items.map(({ index, top }) => (
            <tr
              key={index}
              aria-rowindex={index + 2}
              style={{ top, gridTemplateColumns: template }}
            >
              {columns.map((column) => {
                const text = cellText(rows[index]!, column.heading)
                const shown =
                  text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text
                return (
                  <td key={column.heading} className={alignmentOf(column)} title={shown}>
                    {shown}
                  </td>
                )
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && (
        <p>{table.rows.length > 0 ? 'No rows match these filters.' : 'No rows.'}</p>
      )}
    </section>
  )
}
