import { useCallback, useEffect, useRef, useState } from 'react'
import { createCheckpoint } from './checkpoint.js'
import { readFile } from './read/read-file.js'
import { type ReadSettings, Refusal, type Table } from './read/table.js'
import { settleColumn, shareEvidence, type TableColumn } from './settle-column.js'
import { carryOver, createWork, type Work } from './work.js'

type Outcome =
  | { status: 'reading'; share: number }
  | { status: 'refused'; refusal: Refusal }
  | { status: 'ready'; table: Table; columns: TableColumn[]; work: Work }

export interface OpenFile {
  /** New for each reading. */
  id: number
  file: File
  /** What the person has set. */
  chosen: ReadSettings
  /** What is in force, guesses included. It outlasts a new reading of the same file. */
  settings: ReadSettings
  outcome: Outcome
  /** The file whose place this one took. */
  replaced: Replaced | undefined
}

type Replaced = Pick<OpenFile, 'file' | 'chosen' | 'replaced'>

function replacedBy(file: File, last: OpenFile | undefined): Replaced | undefined {
  if (!last) return undefined
  if (file === last.replaced?.file) return last.replaced.replaced
  if (file === last.file || last.outcome.status === 'refused') return last.replaced
  // Its rows are let go. They are read again on the way back.
  return { file: last.file, chosen: last.chosen, replaced: last.replaced }
}

/** The part of the progress bar that reading gets. The rest is for settling the columns. */
const READING_SHARE = 0.4

async function load(
  file: File,
  chosen: ReadSettings,
  earlierWork: Work,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<Outcome> {
  const checkpoint = createCheckpoint(onProgress, signal)
  try {
    const table = await readFile(file, chosen, (share) => checkpoint(share * READING_SHARE))
    const work = carryOver(earlierWork, table.headings)
    const columns: TableColumn[] = []
    for (const heading of table.headings) {
      columns.push(await settleColumn(table.rows, heading, work.corrections.get(heading), signal))
      await checkpoint(
        READING_SHARE + ((1 - READING_SHARE) * columns.length) / table.headings.length,
      )
    }
    return {
      status: 'ready',
      table,
      columns: await shareEvidence(table.rows, columns, signal),
      work,
    }
  } catch (error) {
    const refusal = error instanceof Refusal ? error : new Refusal(`Reading failed. ${error}`)
    return { status: 'refused', refusal }
  }
}

/** Reads one file at a time. Opening another stops the one that is being read. */
export function useOpenFile(): {
  current: OpenFile | undefined
  open(file: File, chosen?: ReadSettings): void
  close(): void
} {
  const [current, setCurrent] = useState<OpenFile>()
  const reading = useRef<AbortController>(undefined)
  const readings = useRef(0)
  const works = useRef(new WeakMap<File, Work>())
  useEffect(() => () => reading.current?.abort(), [])

  const open = useCallback((file: File, chosen: ReadSettings = {}) => {
    reading.current?.abort()
    reading.current = new AbortController()
    const { signal } = reading.current
    const id = ++readings.current

    function show(outcome: Outcome): void {
      if (signal.aborted) return
      if (outcome.status === 'ready') works.current.set(file, outcome.work)
      setCurrent((last) => {
        const guessed = last?.file === file ? last.settings : {}
        const settings =
          outcome.status === 'ready' ? outcome.table.settings : { ...guessed, ...chosen }
        return { id, file, chosen, settings, outcome, replaced: replacedBy(file, last) }
      })
    }
    const showProgress = (share: number): void => show({ status: 'reading', share })

    showProgress(0)
    load(file, chosen, works.current.get(file) ?? createWork(), showProgress, signal).then(show)
  }, [])

  const close = useCallback(() => {
    reading.current?.abort()
    setCurrent(undefined)
  }, [])

  return { current, open, close }
}
