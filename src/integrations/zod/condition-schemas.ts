import type { Operator } from '../../columns/column-type.js'
import { canCompare } from '../../columns/column-value.js'
import type { ColumnConfig } from '../../columns/config.js'
import { allowedOperators, takesSeveral } from '../../columns/operators.js'

type JSONSchema = Record<string, unknown>

interface ConditionSchema extends JSONSchema {
  properties: Record<'field' | 'operator' | 'values' | 'disabled', JSONSchema>
}

const DATE_HELP =
  'A period: 2026, 2026-Q1, 2026-03, 2026-W10, 2026-03-10 or 2026-03-10T09:30. Or relative: today, today-7d, week, month-1, quarter+1, year, now-24h.'

function valueSchema({ kind }: Operator, { options }: ColumnConfig): JSONSchema {
  switch (kind.name) {
    case 'number':
      return { anyOf: [{ type: 'number' }, { type: 'string', pattern: '^-?\\d{16,}$' }] }
    case 'boolean':
      return { type: 'boolean' }
    case 'weekday':
      return { type: 'integer', minimum: 0, maximum: 6, description: '0 is Sunday.' }
    case 'time':
      return { type: 'string', pattern: '^\\d\\d:\\d\\d$' }
    case 'duration':
      return { type: 'string', pattern: '^\\d+(min|h|d|w|mo|y)$' }
    case 'date':
      return { type: 'string', description: DATE_HELP }
    default: {
      if (kind.name !== 'option' || !options?.length) return { type: 'string' }
      const description = options.map(({ value, label }) => `${value}: ${label}`).join('; ')
      return { type: 'string', enum: [...new Set(options.map(({ value }) => value))], description }
    }
  }
}

const PLUS_SCHEMAS: Record<string, JSONSchema> = {
  number: { type: 'number' },
  date: { type: 'string', pattern: '^[+-]?\\d+(min|h|d|w|mo|y)$' },
}

/** A value, or another of the columns. */
function operandSchema(
  operator: Operator,
  column: ColumnConfig,
  columns: readonly ColumnConfig[],
): JSONSchema {
  const value = valueSchema(operator, column)
  const others = columns.filter((other) => other !== column && canCompare(column, operator, other))
  if (others.length === 0) return value
  const plus = PLUS_SCHEMAS[operator.kind.name]
  const properties = {
    column: { type: 'string', enum: others.map(({ id }) => id) },
    ...(plus && { plus }),
  }
  return {
    anyOf: [
      value,
      { type: 'object', properties, required: ['column'], additionalProperties: false },
    ],
  }
}

function valuesSchema(
  operator: Operator,
  column: ColumnConfig,
  columns: readonly ColumnConfig[],
): JSONSchema {
  const items = operandSchema(operator, column, columns)
  if (operator.arity === 'none') return { type: 'array', items: { type: 'string' }, maxItems: 0 }
  if (operator.arity === 'list')
    return { type: 'array', items, description: operator.fieldLabels?.join(', ') }
  if (operator.arity === 'range') {
    const description = 'From and to, both included. null leaves an end open.'
    return {
      type: 'array',
      items: { anyOf: [items, { type: 'null' }] },
      minItems: 2,
      maxItems: 2,
      description,
    }
  }
  return {
    type: 'array',
    items,
    minItems: 1,
    ...(!takesSeveral(column, operator) && { maxItems: 1 }),
  }
}

/** The JSON Schemas of a column's conditions: one for each set of operators that take the same values. */
export function conditionSchemas(
  column: ColumnConfig,
  columns: readonly ColumnConfig[],
): ConditionSchema[] {
  const namesByValues = new Map<string, Set<string>>()
  for (const operator of allowedOperators(column)) {
    const values = JSON.stringify(valuesSchema(operator, column, columns))
    namesByValues.set(values, (namesByValues.get(values) ?? new Set<string>()).add(operator.json))
  }
  return [...namesByValues].map(([values, names]) => ({
    type: 'object',
    description: column.displayName,
    properties: {
      field: { type: 'string', enum: [column.id] },
      operator: { type: 'string', enum: [...names] },
      values: JSON.parse(values),
      disabled: { type: 'boolean' },
    },
    required: ['field', 'operator', 'values'],
    additionalProperties: false,
  }))
}
