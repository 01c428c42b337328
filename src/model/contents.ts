import { isPlainObject } from './fields.js'

const OBJECT = Symbol('object')
const FUNCTION = Symbol('function')

/** What an object holds. Nothing for an instance that shows none of it. */
function partsOf(object: object): unknown[] | undefined {
  if (Array.isArray(object)) return object
  if (object instanceof Map || object instanceof Set) return [...object]
  // A React element also points to its owner, and so to the whole page.
  if ('$$typeof' in object && 'props' in object) return [object.props]
  const keys = Object.keys(object)
  const fields = [...keys, ...Object.values(object)]
  if (isPlainObject(object)) return fields
  if ('toJSON' in object && typeof object.toJSON === 'function') return [object.toJSON()]
  return keys.length > 0 ? fields : undefined
}

/**
 * A flat copy of all that a value holds, for `sameItems` to compare with later: by then its owner
 * may have changed it in place, or replaced it with an equal copy. Functions are all alike.
 */
export function contentsOf(value: unknown): unknown[] {
  const contents: unknown[] = []
  const queue = [value]
  // An object that is met again is known by its turn, so a cycle ends.
  const turns = new Map<object, number>()
  for (const item of queue) {
    if (typeof item !== 'object' || item === null) {
      contents.push(typeof item === 'function' ? FUNCTION : item)
    } else if (turns.has(item)) {
      contents.push(OBJECT, turns.get(item))
    } else {
      turns.set(item, turns.size)
      const parts = partsOf(item)
      contents.push(OBJECT, turns.get(item), parts?.length ?? item)
      for (const part of parts ?? []) queue.push(part)
    }
  }
  return contents
}
