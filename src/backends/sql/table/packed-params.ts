/** For D1, which takes 100 parameters: any number of values in one, as a JSON array. */
import { raw, type Sql, sql } from '../fragment.js'

/** The app's own parameters may be of any kind, and those that JSON would change stay as they are. */
function fitsJSON(value: unknown): boolean {
  return typeof value === 'string' ? !value.includes('\0') : Number.isFinite(value)
}

/**
 * For a whole statement only, since it reads the array as parameter 1. The WITH is there to bind it
 * first. To read that table instead would nest the SQL deeper than D1 and libSQL can parse.
 */
export function withPackedParams({ strings, params }: Sql): Sql {
  const places = new Map<unknown, number>()
  const references = params.map((value): Sql => {
    if (!fitsJSON(value)) return { strings: ['', ''], params: [value] }
    if (!places.has(value)) places.set(value, places.size)
    return raw(`(?1 ->> ${places.get(value)})`)
  })
  const list = JSON.stringify([...places.keys()])
  return sql`WITH filterbar_params AS (SELECT ${list}) ${sql(strings, ...references)}`
}
