import * as z from 'zod'
import { checkColumns, searchColumn } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { type ParseOptions, readInput } from '../../formats/parse-filters.js'
import type { FiltersState } from '../../model/filters.js'
import { conditionSchemas } from './condition-schemas.js'
import { refuseZod3 } from './refuse-zod-3.js'

/** The settings of `filtersSchema`. */
export interface FiltersSchemaOptions extends ParseOptions {
  /** Leaves `disabled` out of the JSON Schema, for model APIs that allow no optional key. */
  structuredOutput?: boolean
}

/** Describes the shared JSON, and accepts anything: `parseFilters` has already done the checking. */
function describedNode(columns: readonly ColumnConfig[], canDisable: boolean): z.ZodType {
  const hasText = columns.some((column) => column.type === 'text' || column.searchable)
  checkColumns(columns)
  const conditions = [...columns, ...(hasText ? [searchColumn] : [])]
    .flatMap((column) =>
      conditionSchemas(column, canDisable ? { disabled: { type: 'boolean' } } : {}),
    )
    .map((schema) => z.unknown().meta(schema))
  const flags: z.ZodRawShape = canDisable ? { disabled: z.boolean().optional() } : {}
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
  const read = (input: unknown, payload: z.core.$RefinementCtx): FiltersState => {
    const { filters, issues } = readInput(input, columns, options, { mayBeRounded: true })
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
  const schema = z.preprocess(read, z.array(describedNode(columns, !structuredOutput)))
  return refuseZod3(schema as z.ZodType<FiltersState, unknown>)
}
