import * as z from 'zod'
import { checkColumns, columnSet, searchColumn } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { measuresOf } from '../../columns/measure.js'
import { allowedOperators } from '../../columns/operators.js'
import { isRelated } from '../../columns/settings.js'
import { nodeSchemas } from '../../formats/answers/answer-schema.js'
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

const described = (schema: Record<string, unknown>): z.ZodType => z.unknown().meta(schema)

function describedRelated(related: ColumnConfig, columns: readonly ColumnConfig[]): z.ZodType[] {
  const where = z.array(describedNode(related.columns!)).optional()
  const branch = (shape: z.ZodRawShape): z.ZodType =>
    z
      .strictObject({
        field: z.enum([related.id]),
        ...shape,
        where,
        disabled: z.boolean().optional(),
      })
      .meta({
        description: `${related.displayName}. All of "where" is tested on the same related row.`,
      })
  const measured = measuresOf(related, columnSet(columns)).flatMap((column) => {
    const { aggregate, of } = column.measure
    const measure = {
      aggregate: z.enum([aggregate]),
      ...(of !== undefined && { of: z.enum([of]) }),
    }
    return conditionSchemas(column, columns).map(({ properties: { operator, values } }) =>
      branch({ ...measure, operator: described(operator), values: described(values) }),
    )
  })
  const quantifiers = allowedOperators(related).map(({ json }) => json)
  // The last lets the state through that `parseFilters` gave. As a JSON Schema it allows nothing.
  return [branch({ operator: z.enum(quantifiers) }), ...measured, described({ not: {} })]
}

/** Describes the shared JSON, and accepts anything: `parseFilters` has already done the checking. */
function describedNode(columns: readonly ColumnConfig[]): z.ZodType {
  const hasText = columns.some((column) => column.type === 'text' || column.searchable)
  const conditions = [...columns, ...(hasText ? [searchColumn] : [])].flatMap((column) =>
    isRelated(column)
      ? describedRelated(column, columns)
      : conditionSchemas(column, columns).map(described),
  )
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
  const nodes = structuredOutput ? nodeSchemas(columns, options) : undefined
  const readStrictly = nodes && strictReader(columns, options, nodes)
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
    nodes ? describedForModels(nodes) : z.array(describedNode(columns)),
  )
  return refuseZod3(schema as z.ZodType<FiltersState, unknown>)
}
