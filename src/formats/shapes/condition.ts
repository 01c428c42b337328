import type { ColumnConfig } from '../../columns/config.js'
import { dateValue } from '../../columns/value-kinds.js'
import { isFields } from '../../model/fields.js'
import { Problem } from '../../model/problem.js'
import type { ResolvedContext } from '../../values/context.js'
import { plainName } from '../plain-name.js'
import { unknownOperator } from '../read-condition.js'
import { meaningsOf, operatorMeant } from './operator-names.js'

/** A condition's operator and values, as another tool spelt them. */
export interface ForeignCondition {
  operator?: string
  values: unknown[]
}

/** For tools that saved a day as the instant of its midnight. */
export function asDay(value: unknown, context: ResolvedContext): unknown {
  const day = dateValue.read(value, context)
  return day instanceof Problem ? value : day
}

function rangeEnds(values: unknown[]): unknown[] {
  const [only] = values
  if (values.length !== 1 || !isFields(only)) return values
  const keys = Object.keys(only)
  const ends = [
    ['min', 'max'],
    ['from', 'to'],
  ].find((names) => keys.length > 0 && keys.every((key) => names.includes(key)))
  return ends?.map((name) => only[name]) ?? values
}

/** The value that `is_true` or `is_false` stands for. */
export function truthNamed(operator: string, column: ColumnConfig): boolean | undefined {
  const name = plainName(operator)
  const isTruth = column.type === 'boolean' && (name === 'istrue' || name === 'isfalse')
  return isTruth ? name === 'istrue' : undefined
}

/** Rewrites what we say with another operator or other values. */
function rephrased(
  { operator = '', values }: ForeignCondition,
  column: ColumnConfig,
): ForeignCondition | undefined {
  const truth = truthNamed(operator, column)
  if (truth !== undefined) return { operator: 'is', values: [truth] }
  const [meaning] = meaningsOf(operator)
  // Read as unfinished, "equals null" would match every row.
  if (values.length === 1 && values[0] === null && (meaning === 'is' || meaning === 'is_not')) {
    return { operator: meaning === 'is' ? 'empty' : 'not_empty', values: [] }
  }
  if (column.type === 'time' && values.length === 1 && meaning?.endsWith('_or_equal')) {
    return {
      operator: 'between',
      values: meaning.startsWith('less') ? [null, ...values] : [...values, null],
    }
  }
  return undefined
}

/** Says a condition with our operators, as a node for `readTree`. */
export function translateCondition(foreign: ForeignCondition, column: ColumnConfig): object {
  const { operator: name, values } = rephrased(foreign, column) ?? foreign
  if (!name?.trim()) return { columnId: column.id, values }
  const operator = operatorMeant(column, name, values.length)
  if (!operator) return unknownOperator(column, name)
  const condition = { columnId: column.id, operator: operator.name }
  const isList = meaningsOf(name)[0]?.endsWith('any_of')
  if (isList && operator.arity === 'one' && !operator.byCount) {
    // Dates, times and booleans have no "any of".
    return {
      [operator.negative ? 'and' : 'or']: values.map((value) => ({
        ...condition,
        values: [value],
      })),
    }
  }
  return { ...condition, values: operator.arity === 'range' ? rangeEnds(values) : values }
}
