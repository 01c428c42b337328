/** What `useServerTable` and a server's table say to each other. All of it is plain JSON. */
import type { ColumnSchema } from '../../columns/schema.js'
import type { FilterPath } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import type { FilterJSONNode } from '../filter-json.js'

export const DEFAULT_PAGE_SIZE = 20

/** Which rows of a table to show, as a URL or a request says it. What is left out has its default. */
export interface TablePaging {
  /** The first is 1. */
  page?: number
  pageSize?: number
  /** Ids between commas, each with `-` before it for descending: `-points,title`. */
  sort?: string
}

/** A request for a page of rows or, with `optionsOf`, for a column's options. */
export interface TableParams extends TablePaging {
  /** The shared JSON, or query text. */
  filters?: FilterJSONNode[] | string
  timeZone?: string
  weekStartsOn?: number
  /** `false` asks for the rows alone, with no total and no counts. */
  counts?: boolean
  /** The id of the column whose options are wanted. */
  optionsOf?: string
  /** Text that the options' labels contain. */
  search?: string
  /** The `nextCursor` of the reply before. For rows it takes the place of `page`, and is `''` at first. */
  cursor?: string | number
  /** The options whose labels are wanted. */
  values?: string[]
  /** Also asks what the table allows and, with `columns`, for its columns. */
  describe?: 'table' | 'columns'
  /** In place of rows, asks how many there would be without each of these nodes of `filters`. */
  without?: FilterPath[]
  /** For `matching` and `export`: the keys of rows to leave out. A key of several names is a list. */
  except?: (KeyValue | KeyValue[])[]
}

type KeyValue = string | number

/** Over all matching rows. Only a sum has a value when there are none. A date is ISO text. */
export interface ColumnSummary {
  sum?: number
  avg?: number | null
  min?: number | string | null
  max?: number | string | null
}

/** The rows from `from` up to, but not including, `to`. The ends of a date's bin are ISO instants. */
export interface HistogramBin {
  from: number | string
  to: number | string
  count: number
}

export interface TableDescription {
  sortable: string[]
  remoteOptions: string[]
  /** Left out unless they were asked for, and the table sends them. */
  columns?: ColumnSchema[]
}

/** An option search's cursor is a number, and that of rows is text. */
export interface TableAnswer<TRow, TCursor = number> {
  /** Empty in the answer to an option search. */
  rows: TRow[]
  /** How many rows match, on all pages. */
  total?: number
  /** Counts, or `[min, max]`, by column id. */
  faceted?: object
  /** By column id. They come with `total`. */
  summaries?: Record<string, ColumnSummary>
  /** By column id, under every condition but the column's own. They come with `total`. */
  histograms?: Record<string, HistogramBin[]>
  /** One for each path in `without`. */
  countsWithout?: number[]
  options?: { value: string; label: string }[]
  /** Set if there are more options, or more rows after a `cursor`. */
  nextCursor?: TCursor
  description?: TableDescription
}

/** The answer to `TableParams`, or the issues for which they were refused. */
export type TableReply<TRow = unknown, TCursor = number> =
  TableAnswer<TRow, TCursor> | { issues: FilterIssue[] }
