import { SEARCH_ID } from '../../model/filters.js'
import { nameFromId } from '../complete-config.js'
import type { ColumnConfig } from '../config.js'
import { keysAccessor } from '../path-accessor.js'
import type { Field } from './fields.js'
import type { Tally } from './tally.js'

/** A field, with the id and the name that its column will have. */
export type Source = Pick<ColumnConfig<unknown>, 'id' | 'displayName'> & {
  accessor?: (row: unknown) => unknown
  tally: Tally
}

/** A heading that a person wrote is shown as it is. A key such as `due_date` becomes words. */
function nameOf(path: string[]): string {
  const isWritten = path.length === 1 && !/^[\p{L}\d_]+$/u.test(path[0]!)
  return isWritten ? path[0]!.trim() : nameFromId(path.join('.'))
}

/** An id is its path where it can be, so that a schema can stand in for the column. */
export function sourcesOf(fields: Field[]): Source[] {
  const uses = new Map<string, number>()
  for (const id of fields.map(({ path }) => path.join('.'))) uses.set(id, (uses.get(id) ?? 0) + 1)
  const taken = new Set(['', SEARCH_ID])
  return fields.map(({ path, tally }) => {
    const joined = path.join('.')
    const isFree = (name: string): boolean =>
      !taken.has(name) && (name === joined || !uses.has(name))
    let id = joined
    for (let copy = 2; !isFree(id); copy++) id = `${joined || 'column'} ${copy}`
    taken.add(id)
    const hasClearDots = path.length === 1 || !path.some((key) => key.includes('.'))
    const isPath = id === joined && uses.get(id) === 1 && hasClearDots
    const accessor = isPath ? undefined : keysAccessor(path)
    return { id, displayName: nameOf(path) || id, accessor, tally }
  })
}
