/** A setting that `drizzleTable` does not know would do nothing, and no one would be told. */
import { Column, is } from 'drizzle-orm'
import { SETTINGS } from '../../columns/settings.js'
import { conditionKeyIn } from '../../formats/narrowing-options.js'
import { isFields } from '../../model/fields.js'
import { didYouMean } from '../../model/nearest-name.js'
import type { ColumnEntry, RelatedEntry } from './types.js'

const OF_ANY_COLUMN = [...SETTINGS, 'type', 'customType', 'columns', 'optionOrder', 'durationUnit']
const OF_RELATIONS = ['table', 'key', 'where', 'through', 'throughWhere']

/** What other libraries call `displayName`. */
const HEADINGS = ['label', 'title', 'name', 'header', 'headerName']

export const isRelatedEntry = (entry: ColumnEntry<string>): entry is RelatedEntry =>
  typeof entry === 'object' && 'table' in entry

function adviceOn(key: string, isRelation: boolean): string {
  if (HEADINGS.includes(key)) return 'Did you mean "displayName"?'
  if (OF_RELATIONS.includes(key)) return 'It is for a column with a table.'
  const meant = didYouMean(key, [...OF_ANY_COLUMN, ...OF_RELATIONS])
  if (meant) return meant
  if (isRelation && conditionKeyIn({ [key]: {} })) return 'Give its condition as where.'
  return 'Keep data of your own in meta.'
}

/** Throws for an entry of `columns` that is no key, and no object of known settings. */
export function checkEntry(entry: ColumnEntry<string>): void {
  if (typeof entry === 'string') return
  if (!isFields(entry) || is(entry, Column) || typeof entry.id !== 'string')
    throw new Error(
      "filterbar: columns takes keys of the table, such as 'name', and objects with an id.",
    )
  const mistake = (cause: string): Error => new Error(`filterbar: column "${entry.id}" ${cause}`)
  const isRelation = isRelatedEntry(entry)
  const known = isRelation ? [...OF_ANY_COLUMN, ...OF_RELATIONS] : OF_ANY_COLUMN
  const unknown = Object.keys(entry).find((key) => !known.includes(key))
  if (unknown !== undefined)
    throw mistake(
      `has "${unknown}", which is not among its settings. ${adviceOn(unknown, isRelation)}`,
    )
  if (!isRelation) return
  if (!Array.isArray(entry.columns)) throw mistake('needs the columns of its table.')
  if ((entry.type ?? 'related') !== 'related')
    throw mistake('has a table, so it takes no type. Give types to its columns.')
  if (entry.throughWhere !== undefined && !entry.through)
    throw mistake('has throughWhere, but no through. Give its condition as where.')
}
