import type { ReadScope } from '../../../columns/read-scope.js'
import { SEARCH_ID } from '../../../model/filters.js'
import { primitivesOf } from '../../../model/plan.js'
import { lockedPlan, otherParts, type PlanPart, wholePlan } from '../../../plan/lower.js'
import { countCap, type FacetOptions, facetColumns, maxCountsOf } from '../../facets.js'
import { appCondition, type SqlCondition } from '../app-condition.js'
import { planSql } from '../compile.js'
import type { Dialect } from '../dialect.js'
import { dialectOf } from '../dialects.js'
import { and, type Sql } from '../fragment.js'
import { fromSql } from '../names.js'
import type { SqlName, SqlOptions } from '../options.js'
import { type StoredField, storedField } from '../stored-field.js'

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

/** The same, over only the rows that meet a condition. */
export function narrowed(plan: FacetPlan, condition: Sql): FacetPlan {
  return { ...plan, shared: and(condition, plan.shared), visible: and(condition, plan.visible) }
}

/** Also counts the rows that meet every condition, as a row whose `facet` is `*`. */
export function withTotal(plan: FacetPlan): FacetPlan {
  return { ...plan, counted: [...plan.counted, { id: SEARCH_ID, selected: [] }] }
}

export function planFacets(
  parts: PlanPart[],
  scope: ReadScope,
  options: FacetSqlOptions<unknown>,
): FacetPlan {
  if (!options.from)
    throw new Error('filterbar: toFacetSQL needs the table to count in. Pass it as from.')
  const dialect = dialectOf(options)
  const sqlOf = (some: PlanPart[]): Sql => planSql(wholePlan(some), scope, options)
  const fields = [...new Set(facetColumns(options, scope))].map((column) =>
    storedField(column, options),
  )
  const isMeasured = ({ column }: StoredField): boolean => column.type === 'number'

  let common = parts
  const counted = fields
    .filter((stored) => !isMeasured(stored))
    .map((stored) => {
      const { id } = stored.column
      const others = otherParts(common, id)
      const own = common.filter((part) => !others.includes(part))
      common = others
      const selected = countCap(options, parts, id).always.filter((value) => value !== '')
      return { id, stored, own: own.length > 0 ? sqlOf(own) : undefined, selected }
    })
  const where = appCondition(options.where, dialect)
  return {
    dialect,
    from: fromSql(options.from, dialect),
    counted,
    maxCounts: maxCountsOf(options),
    shared: and(where, sqlOf(common)),
    isSharedCostly: primitivesOf(wholePlan(common)).some(
      ({ kind }) => kind === 'text' || kind === 'custom',
    ),
    measured: fields.filter(isMeasured),
    visible: and(where, planSql(lockedPlan(parts), scope, options)),
  }
}
