import { complement, type Sql, sql } from '../fragment.js'
import type { StoredField } from '../stored-field.js'
import { run } from './run.js'
import type { QueryTableOptions } from './table-options.js'

export function isJoinedList({ column, relation }: StoredField): boolean {
  return column.type === 'multiOption' && relation !== undefined
}

/** A row's side of the link, as it is and as text: a driver may round the one, and bytes have no text. */
export type Link = [value: unknown, text: unknown]

const identityOf = (link: Link): string =>
  JSON.stringify(link, (_, part) => (typeof part === 'bigint' ? `${part}` : part))

/**
 * Gives the members for each row of a page, where `page` follows FROM. Databases share no way to gather
 * them in the page's own statement. The database matches the links, since only it knows which are equal.
 */
export async function joinedLists(
  list: StoredField,
  page: Sql,
  options: QueryTableOptions,
): Promise<(link: Link) => string[]> {
  const { dialect } = list
  const { table, key, rowKey } = list.relation!
  const links = sql`SELECT ${rowKey} AS filterbar_link, ${dialect.asText(rowKey)} AS filterbar_text FROM ${page}`
  const records = await run(
    sql`SELECT DISTINCT filterbar_link AS link, filterbar_text AS spelt, ${dialect.asText(list.sql)} AS value FROM (${links}) AS filterbar_page JOIN ${table} ON filterbar_link = ${key} WHERE ${complement(dialect.isBlank(list.sql))} ORDER BY 3`,
    options,
  )
  const members = new Map<string, string[]>()
  for (const { link, spelt, value } of records) {
    const identity = identityOf([link, spelt])
    if (!members.has(identity)) members.set(identity, [])
    members.get(identity)!.push(String(value))
  }
  return (link) => [...(members.get(identityOf(link)) ?? [])]
}
