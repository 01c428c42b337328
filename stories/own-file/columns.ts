import {
  type ColumnConfig,
  type ColumnDataType,
  columnsFromData,
  type FilterIssue,
} from 'filterbar'
import type { Row } from './read/table.js'

/** What a person has said about a column. */
export interface Correction {
  type?: ColumnDataType
  /** The locale that settles a question, which is an issue's `reason`. */
  answer?: { question: string; locale: string }
}

export interface TableColumn {
  heading: string
  /** Absent where no type fits the cells. The column is still shown and downloaded. */
  config: ColumnConfig<Row> | undefined
  correction: Correction
  issues: FilterIssue[]
}

/** Settles one column by itself, so that the page can draw between columns. */
export function settleColumn(
  rows: readonly Row[],
  heading: string,
  correction: Correction = {},
): TableColumn {
  const { type, answer } = correction
  const cells = answer && { locale: answer.locale }
  const issues: FilterIssue[] = []
  const [found] = columnsFromData<Row>(
    rows.map((row) => ({ [heading]: row[heading] })),
    {
      overrides: type || cells ? { [heading]: { type, cells } } : {},
      onIssue: (issue) => issues.push(issue),
    },
  )
  return { heading, config: found && { ...found, displayName: heading }, correction, issues }
}
