import { Download } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { createCheckpoint } from './checkpoint.js'
import { counted } from './read/phrases.js'
import type { Row, Table } from './read/table.js'
import { writeCsv } from './write-csv.js'

function save(blob: Blob, name: string): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(blob)
  link.download = name
  link.click()
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}

interface DownloadButtonProps {
  fileName: string
  table: Table
  rows: readonly Row[]
  disabled: boolean
}

export function DownloadButton({
  fileName,
  table,
  rows,
  disabled,
}: DownloadButtonProps): ReactElement {
  const [share, setShare] = useState<number>()
  const [guardedCells, setGuardedCells] = useState(0)

  async function download(): Promise<void> {
    if (share !== undefined) return
    try {
      const { blob, guarded } = await writeCsv(
        table.headings,
        rows,
        table.settings.separator,
        createCheckpoint(setShare),
      )
      save(blob, `${fileName.replace(/\.\w+$/, '')}-filtered.csv`)
      setGuardedCells(guarded)
    } finally {
      setShare(undefined)
    }
  }

  return (
    <>
      <span role="status">
        {guardedCells > 0 &&
          `In the download, ${counted(guardedCells, 'cell')} got a leading ' so as not to run as a formula.`}
      </span>
      <button type="button" className="plain-button" disabled={disabled} onClick={download}>
        <Download size={14} aria-hidden />
        {share === undefined ? 'Download CSV' : `Writing… ${Math.round(share * 100)}%`}
      </button>
    </>
  )
}
