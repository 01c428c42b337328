import * as z from 'zod/mini'
import type { ColumnDataType } from '../model/filters.js'
import { columnSet } from './column-set.js'
import { typeNames } from './column-types.js'
import { completeConfig } from './complete-config.js'
import type { ColumnConfig } from './config.js'

/** A column as JSON: all that its meaning depends on. Its id is its path in the row. */
export interface ColumnSchema {
  id: string
  type: ColumnDataType
  displayName?: string
  operators?: string[]
  options?: { value: string; label: string }[]
  min?: number
  max?: number
  caseSensitive?: boolean
  searchable?: boolean
  formerIds?: string[]
  pluralName?: string
  format?: ColumnConfig['format']
}

// Built on demand, so that zod stays out of bundles that never read a schema.
function validator(): z.ZodMiniType<ColumnSchema[]> {
  const text = z.string('expected text')
  const number = z.optional(z.number('expected a number'))
  const flag = z.optional(z.boolean('expected true or false'))
  const value = z.union([text, z.number(), z.boolean()], 'expected text or a number')
  const option = z.pipe(
    z.object({ value, label: z.optional(text) }, 'expected { value, label }'),
    z.transform(({ value, label }) => ({ value: `${value}`, label: label ?? `${value}` })),
  )
  const column = z.object(
    {
      id: text,
      type: z.enum(typeNames, `expected one of ${typeNames.join(', ')}`),
      displayName: z.optional(text),
      operators: z.optional(z.array(text, 'expected a list')),
      options: z.optional(z.array(option, 'expected a list')),
      min: number,
      max: number,
      caseSensitive: flag,
      searchable: flag,
      pluralName: z.optional(text),
      formerIds: z.optional(z.array(text, 'expected a list')),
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

/** Makes columns from JSON, such as a server sends. Throws if it is not a valid schema. */
export function columnsFromSchema<TData = unknown>(schema: unknown): ColumnConfig<TData>[] {
  const result = validator().safeParse(schema)
  if (!result.success) {
    const faults = result.error.issues.map(({ path: [index, ...keys], message }) => {
      if (typeof index !== 'number') return message
      const id = (schema as ({ id?: unknown } | null)[])[index]?.id
      const column = `column ${typeof id === 'string' ? `"${id}"` : `at index ${index}`}`
      return `${[column, keys.join('.')].filter(Boolean).join(', ')}: ${message}`
    })
    throw new Error(`filterbar: invalid column schema: ${faults.join('; ')}.`)
  }
  const columns = result.data.map(completeConfig)
  columnSet(columns)
  return columns
}

const WRITTEN = [
  'id',
  'type',
  'displayName',
  'operators',
  'options',
  'min',
  'max',
  'caseSensitive',
  'searchable',
  'formerIds',
  'pluralName',
  'format',
] satisfies (keyof ColumnSchema)[]

/** Writes columns as JSON. Functions and icons are left out. */
export function toSchema(columns: readonly ColumnConfig[]): ColumnSchema[] {
  return columnSet(columns).list.map((column) => {
    const plain = {
      ...column,
      options: column.options?.map(({ value, label }) => ({ value, label })),
    }
    return JSON.parse(JSON.stringify(Object.fromEntries(WRITTEN.map((key) => [key, plain[key]]))))
  })
}
