/** The shared JSON, described within the rules that Anthropic and OpenAI each have for structured output. */
import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig } from '../../columns/config.js'
import { allowedOperators } from '../../columns/operators.js'
import type { FilterContext } from '../../values/context.js'
import { ownOptions } from '../query/typed/typed-scope.js'
import { comparablesIn, ownColumns, relatedColumns, variableNames } from './askable.js'
import {
  enumOf,
  enumValuesIn,
  type JSONSchema,
  listOf,
  objectOf,
  type Properties,
  TEXT,
} from './json-schema.js'
import { relatedHeads } from './related-heads.js'

// OpenAI takes 1,000 values of enums and 120,000 characters of names. The rest is left for the app's own keys.
const MAX_VALUES = 950
const MAX_CHARACTERS = 100_000
// Above this, an enum has a limit of its own.
const MAX_OPTIONS = 250

/** Anthropic allows few unions, so a value has one type: no range is open, and no number is text. */
function valuesSchema({ arity, kind }: Operator, options: string[] | undefined): JSONSchema {
  if (arity === 'none') return { type: 'array', items: TEXT, description: 'Empty.' }
  if (kind.name === 'option' && options) return listOf(enumOf(options))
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
      field: enumOf(fields),
      operator: enumOf(names),
      values: JSON.parse(values),
    })
  })
}

/** A branch for numbers and one for dates, since a union among the values would be one too many. */
function comparisonBranches(rows: ColumnConfig[][]): JSONSchema[] {
  const all = rows.flatMap(comparablesIn)
  return Object.entries({ number: { type: 'number' }, date: TEXT }).flatMap(([kind, plus]) => {
    const ofKind = all.filter((comparable) => comparable.kind === kind)
    if (ofKind.length === 0) return []
    const branch = objectOf({
      field: enumOf(ofKind.map(({ field }) => field)),
      operator: enumOf(ofKind.map(({ operator }) => operator)),
      values: listOf(objectOf({ column: enumOf(ofKind.flatMap(({ others }) => others)), plus })),
    })
    return [branch]
  })
}

function variableBranches(columns: ColumnConfig[], names: string[]): JSONSchema[] {
  const takesOptions = ({ kind, check }: Operator): boolean => kind.name === 'option' && !check
  const fitting = columns.filter((column) => allowedOperators(column).some(takesOptions))
  if (names.length === 0 || fitting.length === 0) return []
  const operators = fitting.flatMap(allowedOperators).filter(takesOptions)
  return [
    objectOf({
      field: enumOf(fitting.map(({ id }) => id)),
      operator: enumOf(operators.map(({ json }) => json)),
      values: listOf(objectOf({ variable: enumOf(names) })),
    }),
  ]
}

/** The columns whose options could be an enum, those with the fewest first. */
function optionLists(columns: ColumnConfig[]): [ColumnConfig, string[]][] {
  return columns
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
}

/** What a list of filters is made of. */
export interface NodeSchemas {
  /** Any condition on a row's own cells. */
  condition: JSONSchema
  /** Any condition in a `where`, whichever related column that is of. */
  inner: JSONSchema
  relatedHeads: Properties[]
}

function isWithinLimits({ condition, inner, relatedHeads: heads }: NodeSchemas): boolean {
  // The heads are written in two places.
  const written = [...condition.anyOf!, ...inner.anyOf!, ...[...heads, ...heads].map(objectOf)]
  const values = written.flatMap(enumValuesIn)
  return values.length <= MAX_VALUES && values.join('').length <= MAX_CHARACTERS
}

/** Where the options are too many for enums, the columns with the most take any text. */
export function nodeSchemas(
  columns: readonly ColumnConfig[],
  { variables }: FilterContext,
): NodeSchemas {
  const own = ownColumns(columns)
  const related = relatedColumns(columns)
  const inside = related.map((column) => [...column.columns!])
  const lists = optionLists([own, ...inside].flat())

  /** `rows` has the columns of each kind of row. */
  const conditionOn = (rows: ColumnConfig[][]): JSONSchema => ({
    anyOf: [
      ...branchesOf(rows.flat(), new Map(lists)),
      ...comparisonBranches(rows),
      ...variableBranches(rows.flat(), variableNames(variables)),
    ],
  })
  const build = (): NodeSchemas => ({
    condition: conditionOn([own]),
    inner: conditionOn(inside),
    relatedHeads: relatedHeads(related),
  })

  let schemas = build()
  while (!isWithinLimits(schemas) && lists.pop()) schemas = build()
  return schemas
}

/** How a schema of some library is put together. */
export interface SchemaParts<TSchema> {
  /** For one that is used in several places, and is to be written once. */
  shared(name: string, schema: JSONSchema): TSchema
  described(schema: JSONSchema): TSchema
  anyOf(schemas: TSchema[]): TSchema
  listOf(item: TSchema, minItems?: number): TSchema
  objectOf(properties: Record<string, TSchema>): TSchema
}

/**
 * Anthropic takes no recursion. Any filter can still be said, as an "or" of "and"s. Related conditions
 * have no place under "not" or "and", where they would pass its 16 unions and OpenAI's 10 levels.
 */
export function filtersOf<TSchema>(
  schemas: NodeSchemas,
  { shared, described, anyOf, listOf, objectOf }: SchemaParts<TSchema>,
): TSchema {
  const condition = shared('condition', schemas.condition)
  const related = schemas.relatedHeads.map((head) =>
    objectOf({
      ...Object.fromEntries(Object.entries(head).map(([key, schema]) => [key, described(schema)])),
      where: listOf(shared('inner', schemas.inner), 0),
    }),
  )
  const negated = objectOf({ not: condition })
  const all = objectOf({ and: listOf(anyOf([condition, negated])) })
  const any = objectOf({ or: listOf(anyOf([condition, negated, ...related, all])) })
  return listOf(anyOf([condition, negated, ...related, any]))
}

export function filtersJSONSchema(
  schemas: NodeSchemas,
  shared: SchemaParts<JSONSchema>['shared'] = (_, schema) => schema,
): JSONSchema {
  return filtersOf(schemas, {
    shared,
    described: (schema) => schema,
    anyOf: (anyOf) => ({ anyOf }),
    listOf,
    objectOf,
  })
}
