import { idAlong } from '../../../columns/column-path.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { scopeInside } from '../../../columns/read-scope.js'
import { SEARCH_ID } from '../../../model/filters.js'
import { leavesOf } from '../../../model/plan.js'
import {
  lockedPlan,
  otherParts,
  type PlanPart,
  plansAlong,
  wholePlan,
} from '../../../plan/lower.js'
import { countCap, type FacetOptions, maxCountsOf } from '../../facets.js'
import type { Prepared } from '../../prepare.js'
import type { SqlCondition } from '../app-condition.js'
import type { Dialect } from '../dialect.js'
import { and, type Sql } from '../fragment.js'
import { fromSql } from '../names.js'
import type { SqlName, SqlOptions } from '../options.js'
import { planSql } from '../plan-sql.js'
import type { StoredColumns } from '../stored-columns.js'
import type { StoredField } from '../stored-field.js'
import type { StoredTable } from '../stored-table.js'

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

/** One column on the way to a column inside related ones, and what its table's rows must pass. */
export interface Step {
  stored: StoredField
  where: Sql
}

export interface InnerCounted extends Pick<Counted, 'id' | 'selected'> {
  steps: Step[]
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
  /** Columns inside related ones. */
  innerCounted: InnerCounted[]
  innerMeasured: Step[][]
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
  /** The paths to columns inside related ones. */
  innerPaths: ColumnConfig[][]
  maxCounts: number
}

export function countingOf(
  stored: StoredColumns,
  paths: ColumnConfig[][],
  options: FacetSqlOptions<unknown>,
): Counting {
  return {
    stored,
    from: fromSql(options.from, stored.dialect),
    fields: paths.flatMap(([column, inner]) => (inner ? [] : stored.field(column!.id))),
    innerPaths: paths.filter((path) => path.length > 1),
    maxCounts: maxCountsOf(options),
  }
}

/** `where` narrows every count and bound, as the locks do. */
export function planFacets(
  { stored: table, from, fields, innerPaths, maxCounts }: Counting,
  { parts, scope }: Prepared,
  where: Sql,
): FacetPlan {
  const { dialect, compile } = table
  const selectedIn = (path: ColumnConfig[]): string[] =>
    countCap({ maxCounts }, parts, path).always.filter((value) => value !== '')
  const visible = and(where, compile(lockedPlan(parts), scope))
  const sqlOf = (some: PlanPart[]): Sql => compile(wholePlan(some), scope)
  const isMeasured = ({ column }: StoredField): boolean => column.type === 'number'

  const isNumber = (path: ColumnConfig[]): boolean => path.at(-1)!.type === 'number'
  const locks = parts.filter(({ isLocked }) => isLocked)

  function stepsAlong(path: ColumnConfig[], under: PlanPart[]): Step[] {
    const plans = plansAlong(
      under,
      path.map(({ id }) => id),
    )
    return path.map(({ id }, depth) => {
      const owners = path.slice(0, depth)
      const inside = owners.reduce((outer: StoredTable, owner) => outer.inside(owner.id), table)
      const innerScope = owners.reduce((outer, owner) => scopeInside(outer, owner.id), scope)
      const test = planSql(plans[depth]!, innerScope, inside)
      return { stored: inside.field(id), where: depth === 0 ? and(where, test) : test }
    })
  }

  let common = parts
  const counted = fields
    .filter((stored) => !isMeasured(stored))
    .map((stored) => {
      const { id } = stored.column
      const others = otherParts(common, id)
      const own = common.filter((part) => !others.includes(part))
      common = others
      const selected = selectedIn([stored.column])
      return { id, stored, own: own.length > 0 ? sqlOf(own) : undefined, selected }
    })
  return {
    dialect,
    from,
    counted,
    maxCounts,
    shared: and(where, sqlOf(common)),
    isSharedCostly: leavesOf(wholePlan(common)).some(({ kind }) =>
      ['text', 'custom', 'related'].includes(kind),
    ),
    measured: fields.filter(isMeasured),
    innerCounted: innerPaths
      .filter((path) => !isNumber(path))
      .map((path) => ({
        id: idAlong(path),
        selected: selectedIn(path),
        steps: stepsAlong(path, parts),
      })),
    innerMeasured: innerPaths.filter(isNumber).map((path) => stepsAlong(path, locks)),
    visible,
  }
}
