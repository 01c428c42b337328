export type Row = Record<string, unknown>

/** What a person may set, where the reader's guess is wrong. */
export interface ReadSettings {
  encoding?: string
  /** An empty string makes each line one cell. */
  separator?: string
  /** Counted from 1. With 0, the file has no header. */
  headerLine?: number
  plainQuotes?: boolean
  /** The first lines of rows to leave out. */
  skipLines?: number[]
  /** The path of the list to read, in JSON that has several. */
  list?: string
}

/** Another way to read the file, one click away. */
export interface Remedy {
  label: string
  settings: ReadSettings
}

/** Something that was skipped, renamed or guessed. A warning means that rows may be wrong. */
export interface Notice {
  level: 'note' | 'warning'
  text: string
  remedies?: Remedy[]
}

/** Where a column's cell is in a row as an ordinary parser gives it. */
export interface Source {
  keys: string[]
  /** Set where that place holds something else in some rows. */
  onlyIf?: 'point' | 'notPoint' | 'notObject'
}

export interface Table {
  /** The rows' keys, in the file's order. */
  headings: string[]
  /** One for each heading. Absent where the file's own headings cannot tell the columns apart. */
  sources: Source[] | undefined
  rows: Row[]
  notices: Notice[]
  /** The settings that apply to this file, as given or as guessed. */
  settings: ReadSettings
}

/** Thrown for a file that cannot be read rightly. Its message is for the person. */
export class Refusal extends Error {
  readonly remedies: Remedy[]

  constructor(message: string, remedies: Remedy[] = []) {
    super(message)
    this.remedies = remedies
  }
}

/** Awaited between slices of work, with the share that is done. It throws to stop the work. */
export type Checkpoint = (share: number) => Promise<void>

export function cellText(row: Row, heading: string): string {
  const cell = row[heading]
  if (cell === undefined || cell === null) return ''
  return typeof cell === 'object' ? JSON.stringify(cell) : String(cell)
}
