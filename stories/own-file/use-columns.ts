import { useEffect, useRef, useState } from 'react'
import type { Correction } from './infer-column.js'
import type { Row } from './read/table.js'
import { settleColumn, type TableColumn } from './settle-column.js'

interface Columns {
  columns: TableColumn[]
  /** Whether a corrected column is still being read. */
  isCorrecting: boolean
  correct(heading: string, correction: Correction): void
}

const keepsFilters = (from: string, to: string | undefined): boolean =>
  from === to || (from === 'date' && to === 'dateTime')

/** Holds a table's columns. `onRetype` is called as a column gets a type that its filters do not fit. */
export function useColumns(
  rows: readonly Row[],
  inferred: TableColumn[],
  onRetype: (heading: string) => void,
): Columns {
  const [columns, setColumns] = useState(inferred)
  const [pending, setPending] = useState(0)
  const latest = useRef(new Map<string, AbortController>())
  useEffect(
    () => () => {
      for (const correcting of latest.current.values()) correcting.abort()
    },
    [],
  )

  function update(heading: string, change: Partial<TableColumn>): void {
    setColumns((all) =>
      all.map((column) => (column.heading === heading ? { ...column, ...change } : column)),
    )
  }

  async function correct(heading: string, correction: Correction): Promise<void> {
    latest.current.get(heading)?.abort()
    const correcting = new AbortController()
    latest.current.set(heading, correcting)
    const old = columns.find((column) => column.heading === heading)!
    update(heading, { correction })
    setPending((count) => count + 1)
    try {
      const corrected = await settleColumn(rows, heading, correction, correcting.signal)
      if (old.config && !keepsFilters(old.config.type, corrected.config?.type)) onRetype(heading)
      update(heading, corrected)
    } catch (error) {
      if (correcting.signal.aborted) return
      update(heading, old)
      throw error
    } finally {
      setPending((count) => count - 1)
    }
  }

  return { columns, isCorrecting: pending > 0, correct }
}
