/** The shared JSON, described within the rules that Anthropic and OpenAI each have for structured output. */
import { searchColumn } from '../../columns/column-set.js'
import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig } from '../../columns/config.js'
import { allowedOperators } from '../../columns/operators.js'
import { isRelated, isSearched } from '../../columns/settings.js'
import { ownOptions } from '../query/typed/typed-scope.js'

export interface JSONSchema {
  [keyword: string]: unknown
  type?: string
  enum?: string[]
  items?: JSONSchema
  anyOf?: JSONSchema[]
  properties?: Record<string, JSONSchema>
}

// OpenAI takes 1,000 values of enums and 120,000 characters of names. The rest is left for the app's own keys.
const MAX_VALUES = 950
const MAX_CHARACTERS = 100_000
// Above this, an enum has a limit of its own.
const MAX_OPTIONS = 250

const TEXT = { type: 'string' }

export const objectOf = (properties: Record<string, JSONSchema>): JSONSchema => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
})

const listOf = (items: JSONSchema): JSONSchema => ({ type: 'array', items, minItems: 1 })

/** With free-text search, where it has somewhere to look. A related column's `where` would take too many unions. */
export function askable(columns: readonly ColumnConfig[]): ColumnConfig[] {
  const own = columns.filter((column) => !isRelated(column))
  return own.some(isSearched) ? [...own, searchColumn] : own
}

/** Anthropic allows few unions, so a value has one type: no range is open, and no number is text. */
function valuesSchema({ arity, kind }: Operator, options: string[] | undefined): JSONSchema {
  if (arity === 'none') return { type: 'array', items: TEXT, description: 'Empty.' }
  if (kind.name === 'option' && options) return listOf({ ...TEXT, enum: options })
  if (kind.name === 'weekday') return listOf({ type: 'integer' })
  return listOf(kind.name === 'number' || kind.name === 'boolean' ? { type: kind.name } : TEXT)
}

/** Columns that have the same operators for the same values share a branch. */
function branchesOf(columns: ColumnConfig[], listed: Map<ColumnConfig, string[]>): JSONSchema[] {
  const fieldsByShape = new Map<string, string[]>()
  for (const column of columns) {
    const namesByValues = new Map<string, Set<string>>()
    for (const operator of allowedOperators(column)) {
      const values = JSON.stringify(valuesSchema(operator, listed.get(column)))
      namesByValues.set(values, (namesByValues.get(values) ?? new Set<string>()).add(operator.json))
    }
    for (const [values, names] of namesByValues) {
      const shape = JSON.stringify([[...names], values])
      fieldsByShape.set(shape, [...(fieldsByShape.get(shape) ?? []), column.id])
    }
  }
  return [...fieldsByShape].map(([shape, fields]) => {
    const [names, values] = JSON.parse(shape)
    return objectOf({
      field: { ...TEXT, enum: fields },
      operator: { ...TEXT, enum: names },
      values: JSON.parse(values),
    })
  })
}

function isWithinLimits(branches: JSONSchema[]): boolean {
  const values = branches
    .flatMap(({ properties }) => Object.values(properties!))
    .flatMap((schema) => schema.enum ?? schema.items?.enum ?? [])
  return values.length <= MAX_VALUES && values.join('').length <= MAX_CHARACTERS
}

/** Any condition. Where the options are too many for enums, the columns with the most take any text. */
export function conditionSchema(given: readonly ColumnConfig[]): JSONSchema {
  const columns = askable(given)
  const lists = columns
    .flatMap((column): [ColumnConfig, string[]][] => {
      const { options, isComplete } = ownOptions(column)
      const values = [...new Set(options.map(({ value }) => `${value}`))].filter((value) =>
        value.trim(),
      )
      return isComplete && values.length > 0 && values.length <= MAX_OPTIONS
        ? [[column, values]]
        : []
    })
    .sort(([, a], [, b]) => a.length - b.length)
  let anyOf = branchesOf(columns, new Map(lists))
  while (!isWithinLimits(anyOf) && lists.pop()) anyOf = branchesOf(columns, new Map(lists))
  return { anyOf }
}

/** How a schema of some library is put together. */
export interface SchemaParts<TSchema> {
  condition: TSchema
  anyOf(schemas: TSchema[]): TSchema
  listOf(item: TSchema): TSchema
  objectOf(properties: Record<string, TSchema>): TSchema
}

/** Anthropic takes no recursion. Any filter can still be said, as an "or" of "and"s. */
export function filtersOf<TSchema>({
  condition,
  anyOf,
  listOf,
  objectOf,
}: SchemaParts<TSchema>): TSchema {
  const negated = objectOf({ not: condition })
  const all = objectOf({ and: listOf(anyOf([condition, negated])) })
  const any = objectOf({ or: listOf(anyOf([condition, negated, all])) })
  return listOf(anyOf([condition, negated, any]))
}

export function filtersJSONSchema(condition: JSONSchema): JSONSchema {
  return filtersOf({ condition, anyOf: (anyOf) => ({ anyOf }), listOf, objectOf })
}
