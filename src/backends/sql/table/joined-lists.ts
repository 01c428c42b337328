import { and, complement, join, type Sql, sql } from '../fragment.js'
import type { StoredField } from '../stored-field.js'
import { run } from './run.js'
import type { QueryTableOptions } from './table-options.js'

export function isJoinedList({ column, relation }: StoredField): boolean {
  return column.type === 'multiOption' && relation !== undefined
}

/** The two sides of a link may be a number and its text, or two equal Buffers. */
function identityOf(link: unknown): string {
  return typeof link === 'object' ? JSON.stringify(link) : String(link)
}

/** It came from the driver, and goes back to it untouched. */
const bound = (link: unknown): Sql => ({ strings: ['', ''], params: [link] as Sql['params'] })

/** The members for each of a page's links. Databases share no way to gather them in the page's own statement. */
export async function joinedLists(
  list: StoredField,
  links: unknown[],
  options: QueryTableOptions,
): Promise<string[][]> {
  const { dialect } = list
  const { table, key } = list.relation!
  const present = links.filter((link) => link !== null)
  if (present.length === 0) return links.map(() => [])
  const isWanted = and(
    sql`${key} IN (${join(present.map(bound), ', ')})`,
    complement(dialect.isBlank(list.sql)),
  )
  const records = await run(
    sql`SELECT DISTINCT ${key} AS link, ${dialect.asText(list.sql)} AS value FROM ${table} WHERE ${isWanted} ORDER BY 2`,
    options,
  )
  const members = new Map(present.map((link): [string, string[]] => [identityOf(link), []]))
  for (const { link, value } of records) members.get(identityOf(link))?.push(String(value))
  return links.map((link) => (link === null ? [] : members.get(identityOf(link))!))
}
