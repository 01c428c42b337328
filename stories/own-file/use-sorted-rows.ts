import type { ColumnConfig } from 'filterbar'
import { useEffect, useMemo, useState } from 'react'
import { createCheckpoint } from './checkpoint.js'
import type { Row } from './read/table.js'
import { arrange, type Sort, sortOrder } from './sort-rows.js'

interface SortedRows {
  rows: readonly Row[]
  /** Set while a long sort is at work. Until it ends, `rows` keep their last order. */
  sortedShare: number | undefined
}

/** Sorts all rows once for each sort, so that a change of filters needs no new one. */
export function useSortedRows(
  allRows: readonly Row[],
  matches: readonly Row[],
  column: ColumnConfig<Row> | undefined,
  direction: Sort['direction'] | undefined,
): SortedRows {
  const [order, setOrder] = useState<number[]>()
  const [sortedShare, setSortedShare] = useState<number>()

  useEffect(() => {
    const sorting = new AbortController()
    const { signal } = sorting
    function finish(next?: number[]): void {
      if (signal.aborted) return
      setOrder(next)
      setSortedShare(undefined)
    }
    if (column && direction) {
      sortOrder(allRows, column, direction, createCheckpoint(setSortedShare, signal)).then(
        finish,
        (error) => {
          if (!signal.aborted) throw error
        },
      )
    } else finish()
    return () => sorting.abort()
  }, [allRows, column, direction])

  const rows = useMemo(
    () => (order ? arrange(allRows, matches, order) : matches),
    [allRows, matches, order],
  )
  return { rows, sortedShare }
}
