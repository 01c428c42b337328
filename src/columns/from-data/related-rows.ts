import { membersOf } from '../../values/cells/shapes.js'
import { isRecord } from './fields.js'
import type { Tally } from './tally.js'

/** The distinct rows in a column's cells, if each cell is a list of them. */
export function relatedRowsIn(tally: Tally): object[] | undefined {
  const rows = new Set<unknown>()
  let areLists = true
  tally.forEach((cell) => {
    const members = membersOf(cell)
    if (!members) areLists = false
    for (const member of members ?? [])
      if (member !== null && member !== undefined) rows.add(member)
  })
  const found = [...rows]
  return areLists && found.length > 0 && found.every(isRecord) ? found : undefined
}
