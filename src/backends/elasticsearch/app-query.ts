import { isPlainObject } from '../../model/fields.js'
import { everything, foreign, type Query } from './queries.js'

/** The path of the first value that is missing. JSON would drop it, and the rest might match every row. */
function gapIn(value: unknown, path: string): string | undefined {
  if (value === undefined || value === null) return path
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined
  return Object.entries(value)
    .map(([key, member]) => gapIn(member, `${path}.${key}`))
    .find(Boolean)
}

export function appQuery(where: unknown): Query {
  if (where === undefined) return everything()
  if (!isPlainObject(where) || Object.keys(where).length !== 1)
    throw new Error('filterbar: where must be one query, such as { term: { org } }.')
  const gap = gapIn(where, 'where')
  if (gap) throw new Error(`filterbar: ${gap} has no value.`)
  return foreign(where)
}
