/** Reads the matching rows in order: by `from` within the result window, and by `search_after` past it. */
import type { Slice } from '../../../formats/table/read-params.js'
import type { SortKey } from '../../../formats/table/sort-text.js'
import type { Fields } from '../../../model/fields.js'
import { sameValue } from '../../../model/same-value.js'
import type { Answer } from '../../table/answer.js'
import { sharedKey, type Walk } from '../../table/cursor-page.js'
import { selectedNames } from '../../table/options.js'
import { keysInOrder, type OrderedKey } from '../../table/order.js'
import { type Query, withScore } from '../queries.js'
import { sortOf } from './order.js'
import type { Hit } from './search.js'
import type { Selection } from './selection.js'
import { cellIn } from './sources.js'
import { WINDOW } from './table.js'

/** The `sort` of a hit. */
type Position = (string | number | null)[]

/** Sends a search for some of the matching rows, and gives them with whatever else it asked for. */
export type HitReader = (
  request: Fields & { size: number; scored?: Query },
) => Promise<{ hits: Hit[] } & Omit<Answer, 'rows'>>

export interface RowWalk extends Walk<Position> {
  readPage(slice: Slice): Promise<Answer>
}

// What a `long` that is missing is sorted as.
const MISSING_LONGS = new Map([
  [2 ** 63, '9223372036854775807'],
  [-(2 ** 63), '-9223372036854775808'],
])

function positionOf({ sort }: Hit, keys: OrderedKey[]): Position {
  return keys.map(({ id, isRowKey }, place) => {
    const given = sort[place]
    const value = (typeof given === 'bigint' ? Number(given) : given) as Position[number]
    const missing = MISSING_LONGS.get(value as number)
    if (isRowKey && (value === null || missing))
      throw new Error(`filterbar: a row has no "${id}", its rowKey, so no cursor can point to it.`)
    return missing ?? value
  })
}

/** A column is sorted as a double, but of any other field JSON may have rounded the value. */
function checkExact(position: Position, keys: OrderedKey[], { table }: Selection): void {
  const rounded = keys.find(
    ({ id, isRowKey }, place) =>
      (isRowKey || !table.sourceOf(id).column) &&
      Number.isInteger(position[place]) &&
      !Number.isSafeInteger(position[place]),
  )
  if (!rounded) return
  throw new Error(
    `filterbar: "${rounded.id}" has a number past 2^53, which no cursor can hold. Map it as a keyword.`,
  )
}

function hitsAlone({ where, search }: Selection): HitReader {
  return async ({ scored, ...request }) => {
    // Told to count nothing, OpenSearch skips shards by their cells' range, and loses rows whose cell is empty.
    const { hits } = await search({
      ...request,
      query: withScore(where, scored),
      track_total_hits: 1,
    })
    return { hits: hits.hits }
  }
}

export function walkOf(
  selection: Selection,
  asked: SortKey[],
  readHits = hitsAlone(selection),
): RowWalk {
  const { options, sourceOf } = selection.table
  const { terms: keys, scored } = sortOf(keysInOrder(asked, options), selection.table)
  const sort = keys.map(({ clause }) => clause)
  const sources = selectedNames(options).map((name) => [name, sourceOf(name)] as const)
  const _source = sources.map(([, { name }]) => name)
  const after = (position: Position | undefined): Fields & { scored?: Query } => ({
    sort,
    scored,
    ...(position && { search_after: position }),
  })
  const rowOf = (hit: Hit): Fields =>
    Object.fromEntries(sources.map(([name, source]) => [name, cellIn(hit, source)]))

  /** Where to go on from, so that `next` comes first. */
  function positionBetween(last: Hit, next: Hit): Position {
    const position = positionOf(last, keys)
    checkExact(position, keys, selection)
    if (sameValue(last.sort, next.sort)) throw sharedKey()
    return position
  }

  return {
    isPosition: (value): value is Position =>
      Array.isArray(value) &&
      value.length === keys.length &&
      value.every((part) => part === null || ['string', 'number'].includes(typeof part)),

    pendingStep: (from, limit) => async () => {
      // One more shows whether there are more.
      const { hits, ...figures } = await readHits({ ...after(from), _source, size: limit + 1 })
      const [kept, next] = [hits.slice(0, limit), hits[limit]]
      const position = next && positionBetween(kept.at(-1)!, next)
      return { rows: kept.map(rowOf), ...figures, position }
    },

    async readPage({ limit, offset }) {
      const skip = hitsAlone(selection)
      let [position, left]: [Position | undefined, number] = [undefined, offset]
      // `from` cannot follow `search_after`, so once rows are skipped, all must be.
      while (left > 0 && offset + limit > WINDOW) {
        const count = Math.min(left, WINDOW - 1)
        const { hits } = await skip({ ...after(position), _source: false, size: count + 1 })
        const next = hits[count]
        if (!next) {
          const { hits: _, ...figures } = await readHits({ size: 0 })
          return { rows: [], ...figures }
        }
        position = positionBetween(hits[count - 1]!, next)
        left -= count
      }
      const { hits, ...figures } = await readHits({
        ...after(position),
        _source,
        from: left,
        size: limit,
      })
      return { rows: hits.map(rowOf), ...figures }
    },
  }
}
