import type { ColumnConfig } from '../../../columns/config.js'
import { SEARCH_ID } from '../../../model/filters.js'
import { primitivesOf } from '../../../model/plan.js'
import { lockedPlan, otherParts, type PlanPart, wholePlan } from '../../../plan/lower.js'
import { countCap, type FacetOptions, maxCountsOf } from '../../facets.js'
import type { Prepared } from '../../prepare.js'
import type { SqlCondition } from '../app-condition.js'
import type { Dialect } from '../dialect.js'
import { and, type Sql } from '../fragment.js'
import { fromSql } from '../names.js'
import type { SqlName, SqlOptions } from '../options.js'
import type { StoredColumns } from '../stored-columns.js'
import type { StoredField } from '../stored-field.js'

/** The settings of `toFacetSQL`. */
export interface FacetSqlOptions<TParam = never> extends SqlOptions, FacetOptions {
  /** The table, or `{ sql }` with all that follows FROM, joins included. */
  from: SqlName
  /** Your own condition, such as `{ sql: 'org = $1', params: [org] }`. It narrows every count and bound. */
  where?: SqlCondition<TParam>
}

export interface Counted {
  /** The column's id, or `*` for the total. */
  id: string
  /** Nothing for the total, which is counted as a column whose cells are all empty. */
  stored?: StoredField
  /** The conditions on this column alone. Every count is taken under them but its own. */
  own?: Sql
  /** The options to give whatever their counts. */
  selected: string[]
}

/** What to count, whichever way a dialect goes about it. */
export interface FacetPlan {
  dialect: Dialect
  from: Sql
  counted: Counted[]
  /** How many counts a column may have, besides the selected ones and that of its empty cells. */
  maxCounts: number
  /** Holds for each row that any count includes. */
  shared: Sql
  /** Whether it takes longer to test than a row takes to read, as a search does. */
  isSharedCostly: boolean
  measured: StoredField[]
  /** Bounds come from all rows, but not from those that a lock or the app hides. */
  visible: Sql
}

/** Also counts the rows that meet every condition, as a row whose `facet` is `*`. */
export function withTotal(plan: FacetPlan): FacetPlan {
  return { ...plan, counted: [...plan.counted, { id: SEARCH_ID, selected: [] }] }
}

/** What is counted and where, whatever the filters. */
export interface Counting {
  stored: StoredColumns
  from: Sql
  fields: StoredField[]
  maxCounts: number
}

export function countingOf(
  stored: StoredColumns,
  facets: readonly ColumnConfig[],
  options: FacetSqlOptions<unknown>,
): Counting {
  return {
    stored,
    from: fromSql(options.from, stored.dialect),
    fields: [...new Set(facets)].map(({ id }) => stored.field(id)),
    maxCounts: maxCountsOf(options),
  }
}

/** `where` narrows every count and bound, as the locks do. */
export function planFacets(
  { stored: { dialect, compile }, from, fields, maxCounts }: Counting,
  { parts, scope }: Prepared,
  where: Sql,
): FacetPlan {
  const sqlOf = (some: PlanPart[]): Sql => compile(wholePlan(some), scope)
  const isMeasured = ({ column }: StoredField): boolean => column.type === 'number'

  let common = parts
  const counted = fields
    .filter((stored) => !isMeasured(stored))
    .map((stored) => {
      const { id } = stored.column
      const others = otherParts(common, id)
      const own = common.filter((part) => !others.includes(part))
      common = others
      const selected = countCap({ maxCounts }, parts, id).always.filter((value) => value !== '')
      return { id, stored, own: own.length > 0 ? sqlOf(own) : undefined, selected }
    })
  return {
    dialect,
    from,
    counted,
    maxCounts,
    shared: and(where, sqlOf(common)),
    isSharedCostly: primitivesOf(wholePlan(common)).some(
      ({ kind }) => kind === 'text' || kind === 'custom',
    ),
    measured: fields.filter(isMeasured),
    visible: and(where, compile(lockedPlan(parts), scope)),
  }
}
