import type { Aggregate, FilterModel } from '../model/filters.js'
import { FilterError } from '../model/issue.js'
import { excerpt, Problem } from '../model/problem.js'
import type { ColumnSet } from './column-set.js'
import type { ColumnConfig } from './config.js'
import { isRelated } from './settings.js'

const NUMBERS_AND_DATES = ['number', 'date', 'dateTime']

/** The types of column that each is taken of. */
export const MEASURED_TYPES: Record<Aggregate, readonly string[]> = {
  count: [],
  sum: ['number'],
  avg: ['number'],
  min: NUMBERS_AND_DATES,
  max: NUMBERS_AND_DATES,
}

export function aggregatesOf(column: ColumnConfig): readonly Aggregate[] {
  return column.aggregates ?? (Object.keys(MEASURED_TYPES) as Aggregate[])
}

export const nameInside = (outer: string, inner: string): string => `${outer} › ${inner}`

/**
 * What is measured of related rows, as a column of its own under the related column's id. So it is
 * read, lowered, worded and edited as any number or date is.
 */
export interface MeasureColumn extends ColumnConfig {
  measure: { aggregate: Aggregate; of?: string }
}

export function measureColumn(
  related: ColumnConfig,
  given: { aggregate?: unknown; of?: unknown },
  columns: ColumnSet,
): MeasureColumn | Problem {
  const { id, displayName, accessor } = related
  const aggregate = aggregatesOf(related).find((name) => name === given.aggregate)
  const of = given.of ?? undefined
  if (aggregate === 'count' && of === undefined)
    return { id, displayName, accessor, type: 'number', measure: { aggregate } }
  const refusal = (column: string): Problem =>
    new Problem('notMeasured', { column, aggregate: excerpt(given.aggregate) })
  if (!aggregate || of === undefined) return refusal(displayName)
  const measured = columns.inside(related).find(excerpt(of))
  if (measured instanceof Problem) return measured
  const name = nameInside(displayName, measured.displayName)
  if (!MEASURED_TYPES[aggregate].includes(measured.type)) return refusal(name)
  const { type, format, durationUnit, fiscalYearStart, cells } = measured
  return {
    id,
    displayName: name,
    accessor,
    type,
    format,
    durationUnit,
    fiscalYearStart,
    // It is typed as its cells are. The days of a column are in its own zone, and so is the last of them.
    cells: cells && {
      locale: cells.locale,
      timeZone: type === 'date' ? cells.timeZone : undefined,
    },
    measure: { aggregate, of: measured.id },
  }
}

/** All that can be measured of a related column's rows. */
export function measuresOf(related: ColumnConfig, columns: ColumnSet): MeasureColumn[] {
  const measured = [undefined, ...related.columns!.map(({ id }) => id)]
  return aggregatesOf(related)
    .flatMap((aggregate) =>
      measured.map((of) => measureColumn(related, { aggregate, of }, columns)),
    )
    .filter((column): column is MeasureColumn => !(column instanceof Problem))
}

/** The column whose operators and values a condition has: its own, or what it measures. */
export function subjectOf(
  condition: Pick<FilterModel, 'columnId' | 'aggregate' | 'of'>,
  columns: ColumnSet,
): ColumnConfig | Problem {
  const column = columns.find(condition.columnId)
  if (column instanceof Problem || !isRelated(column) || !condition.aggregate) return column
  return measureColumn(column, condition, columns)
}

/** For a condition that is known to be valid, or that a programmer wrote. */
export function requireSubject(condition: FilterModel, columns: ColumnSet): ColumnConfig {
  const subject = subjectOf(condition, columns)
  if (subject instanceof Problem) throw new FilterError([subject.at([])])
  return subject
}
