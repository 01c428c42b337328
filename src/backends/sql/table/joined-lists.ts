import { complement, type Sql, sql } from '../fragment.js'
import { type Select, selectSql } from '../select.js'
import type { StoredField } from '../stored-field.js'
import type { Reader } from './run.js'

export function isJoinedList({ column, relation }: StoredField): boolean {
  return column.type === 'multiOption' && relation !== undefined
}

/** A row's side of the link, as text, since a driver may round a large integer. */
export function linkText({ dialect, relation }: StoredField): Sql {
  return (dialect.asHex ?? dialect.asText)(relation!.rowKey)
}

/**
 * Gives the members for each row of a page. Databases share no way to gather
 * them in the page's own statement. The database matches the links, since only it knows which are equal.
 */
export async function readLists(
  list: StoredField,
  page: Select,
  read: Reader,
): Promise<(link: unknown) => string[]> {
  const { dialect } = list
  const { table, key, rowKey } = list.relation!
  const columns = { filterbar_link: rowKey, filterbar_text: linkText(list) }
  const links = selectSql({ ...page, columns }, dialect)
  const readRecords = read(
    sql`SELECT DISTINCT filterbar_text AS link, ${dialect.asText(list.sql)} AS value FROM (${links}) AS filterbar_page JOIN ${table} ON filterbar_link = ${key} WHERE ${complement(dialect.isBlank(list.sql))} ORDER BY 2`,
  )
  const records = await readRecords()
  const members = new Map(records.map(({ link }): [unknown, string[]] => [link, []]))
  for (const { link, value } of records) members.get(link)!.push(String(value))
  return (link) => [...(members.get(link) ?? [])]
}
