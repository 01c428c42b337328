import type { ColumnConfig } from '../../columns/config.js'
import { scopeOf } from '../../columns/read-scope.js'
import { isFields } from '../../model/fields.js'
import type { FilterIssue } from '../../model/issue.js'
import { suggest } from '../../model/nearest-name.js'
import { Problem } from '../../model/problem.js'
import type { ParseOptions } from '../parse-filters.js'
import { typedOption } from '../query/typed/typed-option.js'
import { ownOptions } from '../query/typed/typed-scope.js'
import type { ParsedFilters } from '../read-tree.js'
import { filtersJSONSchema, type NodeSchemas } from './answer-schema.js'
import { readFinished, readOptions } from './check-answer.js'
import type { JSONSchema } from './json-schema.js'

/** It knows the few keywords that `json-schema.ts` writes. */
function fits(value: unknown, schema: JSONSchema): boolean {
  const { type, anyOf, items, properties } = schema
  if (anyOf) return anyOf.some((branch) => fits(value, branch))
  if (items)
    return (
      Array.isArray(value) &&
      value.length >= Number(schema.minItems ?? 0) &&
      value.every((item) => fits(item, items))
    )
  if (properties)
    return (
      isFields(value) &&
      Object.keys(value).length === Object.keys(properties).length &&
      Object.entries(properties).every(([key, member]) => fits(value[key], member))
    )
  if (schema.enum) return schema.enum.includes(value as string)
  return type === 'integer' ? Number.isInteger(value) : typeof value === type
}

/** These are for a model to read, so no locale has them. */
export function offSchema(message: string, path: number[] = []): FilterIssue {
  return { code: 'syntax', reason: 'offSchema', params: {}, path, message }
}

/** A label would match no row. */
function exactValue(name: string, column: ColumnConfig): string | Problem {
  const { options, isComplete } = ownOptions(column)
  const values = options.map(({ value }) => `${value}`)
  if (!isComplete || values.includes(name)) return name
  const named = typedOption(name, options)
  const suggestion = typeof named === 'string' ? named : suggest(name, values)
  return new Problem('unknownOption', suggestion ? { suggestion } : {})
}

/** Gives a reader of a model's list of filters that takes nothing but what the schema allows, whole or not at all. */
export function strictReader(
  columns: readonly ColumnConfig[],
  options: ParseOptions,
  schemas: NodeSchemas,
): (input: unknown) => ParsedFilters {
  const node = filtersJSONSchema(schemas).items!
  function issuesOf(input: unknown, { filters, issues }: ParsedFilters): FilterIssue[] {
    if (!Array.isArray(input)) return [offSchema('The filters must be a list.')]
    if (issues.length > 0) return issues
    const unknown = readOptions(filters, scopeOf(columns, options), exactValue).issues
    if (unknown.length > 0) return unknown
    const message =
      'This does not follow the schema. Check its keys, names, nesting and types of value.'
    return input.flatMap((member, index) => (fits(member, node) ? [] : offSchema(message, [index])))
  }
  return (input) => {
    const read = readFinished(input, columns, options)
    const issues = issuesOf(input, read)
    return { filters: issues.length > 0 ? [] : read.filters, issues }
  }
}
