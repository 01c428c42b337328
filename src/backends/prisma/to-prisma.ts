import type { AnyColumns } from '../../checks/checked.js'
import type { CheckedFilters } from '../../checks/filters.js'
import type { ColumnConfig } from '../../columns/config.js'
import { type ReadScope, scopeInside } from '../../columns/read-scope.js'
import { checkNarrowing } from '../../formats/narrowing-options.js'
import type { FiltersInput } from '../../model/filters.js'
import { isGroup, type Leaf, leavesOf, type Plan } from '../../model/plan.js'
import { wholePlan } from '../../plan/lower.js'
import type { CheckedBackEnd, GivenLists } from '../checked-options.js'
import { optionsInside, prepare } from '../prepare.js'
import { planWhere } from './compile.js'
import type { PrismaOptions } from './options.js'
import { DROP_OPERATOR, refusal } from './refusal.js'
import { hasBuiltInType, type StoredField, storedField } from './stored-field.js'
import { through, type Where } from './where.js'

/** A `where` for any model. Its one key is `AND`, so it can be spread beside fields of your own. */
export interface PrismaWhere {
  AND: object[]
}

/** The parts of one condition must hold for one related row, but each primitive would find its own. */
function checkSameRow(condition: Plan, scope: ReadScope, options: PrismaOptions): void {
  if (condition.kind === 'not') checkSameRow(condition.plan, scope, options)
  if (condition.kind === 'related') {
    const { columnId, where } = condition
    const innerOptions = optionsInside(options, scope.columns.get(columnId))
    // Only a group of one cell is one condition.
    if (!isGroup(where) || where.cellOf)
      checkSameRow(where, scopeInside(scope, columnId), innerOptions)
  }
  if (!isGroup(condition)) return
  for (const member of condition.plans) checkSameRow(member, scope, options)
  const leadsToMany = ({ kind, columnId }: Leaf): boolean =>
    kind !== 'related' && storedField(scope.columns.get(columnId), options).rows.length > 0
  if (condition.kind === 'and' && leavesOf(condition).some(leadsToMany))
    throw refusal('apply this operator through a relation to many', DROP_OPERATOR)
}

/** Matches no row. It has to name a field, or Prisma would drop it from inside an `AND`. */
function noRow({ rows, value, storage }: StoredField): Where {
  let filter: object = { in: [] }
  if (value.isList) filter = { hasSome: [] }
  else if (storage === 'boolean') filter = { equals: true, not: true }
  return through([...rows, ...value.relations], { [value.name]: filter })
}

/**
 * Compiles filters to a `where` for a Prisma client on PostgreSQL. It throws a `FilterError` for a
 * condition that is invalid, needs a missing time zone, or that Prisma cannot express.
 */
export function toPrisma<
  const TColumns extends AnyColumns = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
  const TLocked extends FiltersInput = FiltersInput,
>(
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  options?: CheckedBackEnd<PrismaOptions, TColumns, GivenLists<TLocked>>,
): PrismaWhere
export function toPrisma(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: PrismaOptions = {},
): PrismaWhere {
  checkNarrowing(options, ['lockedFilters'], 'Use lockedFilters, or spread the result beside it.')
  const { parts, scope } = prepare(filters, columns, options, (condition, conditionScope) => {
    planWhere(condition, conditionScope, options)
    checkSameRow(condition, conditionScope, options)
  })
  // A missing storage shows on the first request, not on the first that happens to use the column.
  const [first] = columns.filter(hasBuiltInType).map((column) => storedField(column, options))
  if (!first) throw new Error('filterbar: toPrisma needs a column of a built-in type. Add one.')
  const where = planWhere(wholePlan(parts), scope, options) || noRow(first)
  return { AND: typeof where === 'object' ? [where] : [] }
}
