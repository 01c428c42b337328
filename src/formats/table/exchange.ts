/** What `useServerTable` and `queryTable` say to each other. All of it is plain JSON. */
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
  /** The `nextCursor` of the options before. */
  cursor?: string | number
  /** The options whose labels are wanted. */
  values?: string[]
}

export interface TableAnswer<TRow> {
  /** Empty in the answer to an option search. */
  rows: TRow[]
  /** How many rows match, on all pages. */
  total?: number
  /** Counts, or `[min, max]`, by column id. */
  faceted?: object
  options?: { value: string; label: string }[]
  /** Set if there are more options. */
  nextCursor?: number
}

/** The answer to `TableParams`, or the issues for which they were refused. */
export type TableReply<TRow = unknown> = TableAnswer<TRow> | { issues: FilterIssue[] }
