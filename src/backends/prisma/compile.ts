import type { ColumnConfig } from '../../columns/config.js'
import { type ReadScope, scopeInside } from '../../columns/read-scope.js'
import type { Numeric, Plan, Primitive, PrimitiveOf, Related } from '../../model/plan.js'
import { optionsInside } from '../prepare.js'
import { comparisonWhere } from './comparison.js'
import { hasOption, isAmong, isFilled, type Operand, passes, storedOptions } from './field-tests.js'
import { storedNumbers } from './numbers.js'
import type { NumberStorage, PrismaOptions } from './options.js'
import { hasAnEnd, range } from './ranges.js'
import { DROP_OPERATOR, refusal } from './refusal.js'
import { hasBuiltInType, relationsOf, storedField } from './stored-field.js'
import { textMatch } from './text.js'
import { and, not, or, through, type Where } from './where.js'

function checkColumn(column: ColumnConfig): void {
  if (!hasBuiltInType(column))
    throw refusal(`test a column of type ${column.type}`, `Leave "${column.id}" out of the columns`)
  const { trim, separator, empty } = column.cells ?? {}
  const setting = (trim && 'trim') || (separator && 'separator') || (empty?.length && 'empty')
  if (setting)
    throw refusal(`follow cells.${setting} of "${column.id}"`, 'Store clean values and remove it')
}

function among({ values }: PrimitiveOf<'in'>, operand: Operand): Where {
  const { column, storage, value } = operand
  if (column.type === 'boolean')
    return or(...values.map((wanted) => passes(value, { equals: wanted }, operand)))
  if (column.type === 'number')
    return isAmong(storedNumbers(values as Numeric[], storage as NumberStorage), operand)
  return hasOption(values as string[], operand)
}

function hasAll(values: string[], operand: Operand): Where {
  const { rows, storage, value } = operand
  // Each value may be in a related row of its own.
  if (rows.length > 0) return and(...values.map((one) => through(rows, hasOption([one], operand))))
  const stored = storedOptions(values, storage)
  return stored.length === values.length && passes(value, { hasEvery: stored }, operand)
}

/** The test of one row: the row itself, or one of many related ones. For `empty`, whether it is filled. */
function rowTest(primitive: Primitive, operand: Operand, scope: ReadScope): Where {
  switch (primitive.kind) {
    case 'empty':
      return operand.column.type === 'numberRange' ? hasAnEnd(operand) : isFilled(operand)
    case 'range':
      return range(primitive, operand, scope)
    case 'in':
      return among(primitive, operand)
    case 'text':
      return textMatch(primitive, operand)
    case 'overlap':
      return hasOption(primitive.values, operand)
    case 'size':
      throw refusal('count the members of a list', DROP_OPERATOR)
    case 'datePart':
      throw refusal('test the weekday, anniversary or time of day of a date', DROP_OPERATOR)
    case 'custom':
      throw refusal(`apply "${primitive.operator.name}"`, DROP_OPERATOR)
  }
}

/** `isNegated` says that the plan stands under an odd number of `NOT`s. */
export function planWhere(
  plan: Plan,
  scope: ReadScope,
  options: PrismaOptions,
  isNegated = false,
): Where {
  function operandOf(id: string, isUnderNot: boolean): Operand {
    const column = scope.columns.get(id)
    checkColumn(column)
    const stored = storedField(column, options)
    // `some` is never unknown, whatever it holds.
    return { ...stored, isNegated: isUnderNot && stored.rows.length === 0 }
  }

  function primitiveWhere(primitive: Primitive, isUnderNot: boolean): Where {
    const operand = operandOf(primitive.columnId, isUnderNot)
    return primitive.kind === 'overlap' && primitive.needed > 1
      ? hasAll(primitive.values, operand)
      : through(operand.rows, rowTest(primitive, operand, scope))
  }

  function relatedWhere({ columnId, where, measure }: Related): Where {
    if (measure)
      throw refusal(
        `take the ${measure.aggregate} of related rows`,
        `Give "${columnId}" aggregates: []`,
      )
    const column = scope.columns.get(columnId)
    const relations = relationsOf(column, options)
    const isToOne = !relations.some((name) => name.endsWith('[]'))
    const inside = scopeInside(scope, columnId)
    return through(
      relations,
      planWhere(where, inside, optionsInside(options, column), isNegated && isToOne),
    )
  }

  switch (plan.kind) {
    case 'not':
      return not(planWhere(plan.plan, scope, options, !isNegated))
    case 'and':
    case 'or': {
      const members = plan.plans.map((member) => planWhere(member, scope, options, isNegated))
      return plan.kind === 'and' ? and(...members) : or(...members)
    }
    case 'related':
      return relatedWhere(plan)
    case 'compare':
      return comparisonWhere(
        plan,
        operandOf(plan.columnId, isNegated),
        operandOf(plan.otherId, isNegated),
      )
    case 'empty':
      return not(primitiveWhere(plan, !isNegated))
    default:
      return primitiveWhere(plan, isNegated)
  }
}
