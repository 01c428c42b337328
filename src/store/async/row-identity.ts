import { isFields } from '../../model/fields.js'

function idOf(row: unknown): unknown {
  const id = isFields(row) ? row.id : undefined
  return ['string', 'number', 'bigint'].includes(typeof id) ? id : undefined
}

/**
 * The rows of an earlier version of the data, as they are in this one. A row is known by its `id`,
 * and left out if that has gone. With no id, changed cannot be told from gone, so it stays as it was.
 */
export function findAgain<TRow>(earlier: readonly TRow[], rows: readonly TRow[]): TRow[] {
  const present = new Set(rows)
  const byId = new Map(rows.map((row) => [idOf(row), row]))
  const found = earlier.map((row) => {
    const id = idOf(row)
    return present.has(row) || id === undefined ? row : byId.get(id)
  })
  return found.filter((row) => row !== undefined)
}
