import type { ColumnConfig } from '../../columns/config.js'
import { scopeOf } from '../../columns/read-scope.js'
import { attempt } from '../../model/attempt.js'
import { isFields } from '../../model/fields.js'
import type { ParseOptions } from '../parse-filters.js'
import type { ParsedFilters } from '../read-tree.js'
import { filtersJSONSchema, nodeSchemas } from './answer-schema.js'
import { withoutHidden } from './askable.js'
import { notUnderstoodIn } from './check-answer.js'
import { instructionsFor } from './instructions.js'
import { objectOf, type Properties } from './json-schema.js'
import { offSchema, strictReader } from './read-answer.js'

/** A model's answer, as it was read. It has `filters` only if all of it is valid and all was understood. */
export interface FilterAnswer extends ParsedFilters {
  /** The part of the request that the model found no filter for. Another try will not mend that. */
  notUnderstood: string
  /** With `issues`: a message that asks the model to mend them. */
  feedback?: string
}

/** What to send to a language model with a person's sentence, and how to read its answer. */
export interface FilterPrompt {
  /** For the system message: the format, the columns, their options and today's date. */
  instructions: string
  /** The answer's JSON Schema, for structured output or a tool. */
  schema: Record<string, unknown>
  /** Takes the answer as text or as a value. No answer makes it throw. */
  read(answer: unknown): FilterAnswer
}

// A model that is not held to the schema may put its JSON in one.
const CODE_BLOCK = /^\s*```(?:json)?|```\s*$/g

/**
 * Describes the columns to a language model of any provider. Hidden columns are left out. Make one
 * for each request, since it has the time in it.
 *
 * @example
 * const { instructions, schema, read } = createFilterPrompt(columns, { timeZone })
 */
export function createFilterPrompt(
  columns: readonly ColumnConfig[],
  options: Omit<ParseOptions, 'typed' | 'words'> = {},
): FilterPrompt {
  const offered = withoutHidden(columns)
  const schemas = nodeSchemas(offered, options)
  const readFilters = strictReader(offered, options, schemas)
  const $defs: Properties = {}
  const list = filtersJSONSchema(schemas, (name, schema) => {
    $defs[name] = schema
    return { $ref: `#/$defs/${name}` }
  })
  const properties = { filters: { ...list, minItems: 0 }, notUnderstood: { type: 'string' } }

  function read(given: unknown): FilterAnswer {
    const answer =
      typeof given === 'string' ? attempt(() => JSON.parse(given.replace(CODE_BLOCK, ''))) : given
    const notUnderstood = notUnderstoodIn(answer)
    if (notUnderstood) return { filters: [], issues: [], notUnderstood }
    const isAnswer =
      isFields(answer) && Object.keys(answer).every((key) => Object.hasOwn(properties, key))
    const { filters, issues } = isAnswer
      ? readFilters(answer.filters)
      : {
          filters: [],
          issues: [offSchema('The answer must be a JSON object of "filters" and "notUnderstood".')],
        }
    if (issues.length === 0) return { filters, issues, notUnderstood }
    const lines = issues.map(
      ({ path, message }) => `- ${path.length > 0 ? `filters[${path[0]}]: ` : ''}${message}`,
    )
    const feedback = [
      'That answer cannot be used. Mend this, and give the whole answer again:',
      ...lines,
    ].join('\n')
    return { filters, issues, notUnderstood, feedback }
  }

  return {
    instructions: instructionsFor(scopeOf(offered, options)),
    schema: { ...objectOf(properties), $defs },
    read,
  }
}
