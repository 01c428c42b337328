import { sameValue } from '../model/same-value.js'
import type { ViewStorage, ViewTexts } from './storage.js'

export type StorageProblem = 'full' | 'blocked'

/** What was last loaded. */
export interface Listing {
  from: string | ViewStorage
  texts: ViewTexts
  problem?: StorageProblem
  /** Whether a new object has turned out to be the same storage, as one written inline is. */
  isInline: boolean
  /** Goes up when the views are those of another storage. */
  generation: number
}

export function problemOf(error: unknown): StorageProblem {
  return (error as Error | undefined)?.name === 'QuotaExceededError' ? 'full' : 'blocked'
}

/** Only their views can tell an inline object from another project's storage. */
function seemsSameStorage({ texts: before, isInline }: Listing, after: ViewTexts): boolean {
  const [oldIds, newIds] = [Object.keys(before), Object.keys(after)]
  if (oldIds.length === 0 || newIds.length === 0) return isInline || oldIds.length === newIds.length
  return oldIds.some((id) => (isInline ? Object.hasOwn(after, id) : before[id] === after[id]))
}

/** Gives `last` if there is nothing new to show: a render would bring a new inline object, and so another load. */
export function afterLoad(
  last: Listing | undefined,
  from: Listing['from'],
  { texts: loaded, problem }: Partial<Pick<Listing, 'texts' | 'problem'>>,
): Listing {
  const isSameObject = last?.from === from
  const texts = loaded ?? (isSameObject ? last.texts : {})
  if (!last) return { from, texts, problem, isInline: false, generation: 0 }

  const areObjects = typeof from !== 'string' && typeof last.from !== 'string'
  const isInline = isSameObject ? last.isInline : areObjects && seemsSameStorage(last, texts)
  if (!isSameObject && !isInline)
    return { from, texts, problem, isInline, generation: last.generation + 1 }

  const isAsItWas = sameValue(last.texts, texts)
  if (isAsItWas && problem === last.problem && isInline === last.isInline) return last
  return { ...last, from, texts: isAsItWas ? last.texts : texts, problem, isInline }
}
