import * as z from 'zod'
import { checkColumns, searchColumn } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { conditionSchema } from '../../formats/answers/answer-schema.js'
import { strictReader } from '../../formats/answers/read-answer.js'
import { type ParseOptions, readInput } from '../../formats/parse-filters.js'
import { typedReader } from '../../formats/query/typed/typed-reader.js'
import type { FiltersState } from '../../model/filters.js'
import { conditionSchemas } from './condition-schemas.js'
import { refuseZod3 } from './refuse-zod-3.js'
import { describedForModels } from './structured-output.js'

/** The settings of `filtersSchema`. */
export interface FiltersSchemaOptions extends ParseOptions {
  /** For a language model: the JSON Schema keeps to Anthropic's and OpenAI's rules, and nothing outside it is accepted. */
  structuredOutput?: boolean
}

/** Describes the shared JSON, and accepts anything: `parseFilters` has already done the checking. */
function describedNode(columns: readonly ColumnConfig[]): z.ZodType {
  const hasText = columns.some((column) => column.type === 'text' || column.searchable)
  const conditions = [...columns, ...(hasText ? [searchColumn] : [])]
    .flatMap((column) => conditionSchemas(column, { disabled: { type: 'boolean' } }))
    .map((schema) => z.unknown().meta(schema))
  const flags: z.ZodRawShape = { disabled: z.boolean().optional() }
  const member = z.lazy(() => node)
  const groups: z.ZodRawShape[] = [
    { and: z.array(member) },
    { or: z.array(member) },
    { not: member },
  ]
  const node: z.ZodType = z.union([
    ...conditions,
    ...groups.map((group) => z.strictObject({ ...group, ...flags })),
  ])
  return node
}

/**
 * A zod schema that takes all that `parseFilters` does, gives the state, and fails on any issue.
 * `z.toJSONSchema` turns it into a description of the shared JSON for these columns.
 */
export function filtersSchema(
  columns: readonly ColumnConfig[],
  { structuredOutput, ...options }: FiltersSchemaOptions = {},
): z.ZodType<FiltersState, unknown> {
  checkColumns(columns)
  const condition = structuredOutput ? conditionSchema(columns) : undefined
  const readStrictly = condition && strictReader(columns, options, condition)
  const read = (input: unknown, payload: z.core.$RefinementCtx): FiltersState => {
    const { filters, issues } =
      readStrictly?.(input) ??
      readInput(input, columns, options, { mayBeRounded: true, readTyped: typedReader() })
    for (const issue of issues) {
      payload.addIssue({
        code: 'custom',
        message: issue.message,
        path: [...issue.path],
        params: { issue },
      })
    }
    return filters
  }
  const schema = z.preprocess(
    read,
    condition ? describedForModels(condition) : z.array(describedNode(columns)),
  )
  return refuseZod3(schema as z.ZodType<FiltersState, unknown>)
}
