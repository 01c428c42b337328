import * as z from 'zod/mini'
import type { Aggregate, ColumnDataType } from '../model/filters.js'
import { buildColumns, type Extension } from './build-columns.js'
import { typeNames } from './column-types.js'
import type { CellFormat, ColumnConfig, CustomColumnType, CustomOperator } from './config.js'
import { MEASURED_TYPES } from './measure.js'
import { DIRECTIONS, ORDER_KEYS } from './option-order.js'

/** A column as JSON: all that its meaning depends on. Its id is its path in the row. */
export interface ColumnSchema {
  id: string
  type: ColumnDataType
  displayName?: string
  cells?: CellFormat
  operators?: string[]
  /** The names of custom operators. */
  extraOperators?: string[]
  options?: { value: string; label: string }[]
  optionOrder?: ColumnConfig['optionOrder']
  /** For the type `duration`: what its cells count. */
  unit?: ColumnConfig['durationUnit']
  fiscalYearStart?: number
  min?: number
  max?: number
  caseSensitive?: boolean
  searchable?: boolean
  hidden?: boolean
  section?: string
  formerIds?: string[]
  pluralName?: string
  format?: ColumnConfig['format']
  comparesWith?: string[]
  /** Of a `related` column: those of its rows. */
  columns?: ColumnSchema[]
  toOne?: boolean
  aggregates?: Aggregate[]
}

type Unchecked = Omit<ColumnSchema, 'columns'> & { columns?: unknown }

// Built on demand, so that zod stays out of bundles that never read a schema.
function validator(types: string[], operators: string[]): z.ZodMiniType<Unchecked[]> {
  const text = z.string('expected text')
  const number = z.optional(z.number('expected a number'))
  const flag = z.optional(z.boolean('expected true or false'))
  const value = z.union([text, z.number(), z.boolean()], 'expected text or a number')
  const option = z.pipe(
    z.object({ value, label: z.optional(text) }, 'expected { value, label }'),
    z.transform(({ value, label }) => ({ value: `${value}`, label: label ?? `${value}` })),
  )
  const orderKey = z.tuple(
    [
      z.enum(ORDER_KEYS, 'expected count or label'),
      z.optional(z.enum(DIRECTIONS, 'expected asc or desc')),
    ],
    'expected a list such as ["count", "desc"]',
  )
  const column = z.object(
    {
      id: text,
      type: z.enum(
        types,
        `expected one of ${types.join(', ')}; pass any other type in the second argument`,
      ),
      displayName: z.optional(text),
      // Its keys are checked with the column, as the builder's are.
      cells: z.optional(z.looseObject({}, 'expected an object')),
      operators: z.optional(z.array(text, 'expected a list')),
      options: z.optional(z.array(option, 'expected a list')),
      extraOperators: z.optional(
        z.array(z.enum(operators, 'pass this operator in the second argument'), 'expected a list'),
      ),
      optionOrder: z.optional(z.array(orderKey, 'expected a list')),
      // It is checked with the column, and only a duration has one.
      unit: z.optional(z.custom<ColumnSchema['unit']>()),
      fiscalYearStart: number,
      min: number,
      max: number,
      caseSensitive: flag,
      searchable: flag,
      hidden: flag,
      section: z.optional(text),
      pluralName: z.optional(text),
      formerIds: z.optional(z.array(text, 'expected a list')),
      comparesWith: z.optional(z.array(text, 'expected a list')),
      columns: z.optional(z.unknown()),
      toOne: flag,
      aggregates: z.optional(
        z.array(
          z.enum(
            Object.keys(MEASURED_TYPES) as Aggregate[],
            'expected count, sum, avg, min or max',
          ),
          'expected a list',
        ),
      ),
      format: z.optional(
        z.union(
          [z.enum(['email', 'url', 'phone']), z.looseObject({})],
          'expected email, url, phone or number format options',
        ),
      ),
    },
    'expected an object',
  )
  return z.array(column, 'expected a list of columns')
}

/** `owners` are the ids of the related columns that it is inside. */
function checked(
  schema: unknown,
  extensions: readonly Extension[],
  owners: string[],
): ColumnSchema[] {
  const types = extensions.filter((extension) => 'read' in extension).map(({ name }) => name)
  const operators = extensions.filter((extension) => 'names' in extension).map(({ name }) => name)
  const result = validator([...typeNames, 'duration', 'related', ...types], operators).safeParse(
    schema,
  )
  if (!result.success) {
    const faults = result.error.issues.map(({ path: [index, ...keys], message }) => {
      if (typeof index !== 'number') return message
      const id = (schema as ({ id?: unknown } | null)[])[index]?.id
      const column = `column ${typeof id === 'string' ? `"${id}"` : `at index ${index}`}`
      return `${[column, keys.join('.')].filter(Boolean).join(', ')}: ${message}`
    })
    const place = owners.length > 0 ? ` in the columns of "${owners.join('.')}"` : ''
    throw new Error(`filterbar: invalid column schema${place}: ${faults.join('; ')}.`)
  }
  return result.data.map(({ columns, ...column }) =>
    column.type === 'related' && !types.includes('related')
      ? { ...column, columns: checked(columns, extensions, [...owners, column.id]) }
      : column,
  )
}

/**
 * Makes columns from JSON, such as a server sends. Throws if it is not a valid schema. `extensions`
 * supplies the opt-in types and operators that the schema names, such as `geo`.
 */
export function columnsFromSchema<TData = unknown>(
  schema: unknown,
  extensions: readonly (CustomColumnType | CustomOperator)[] = [],
): ColumnConfig<TData>[] {
  return buildColumns(checked(schema, extensions, []), extensions)
}
