import { isPlainObject } from '../../model/fields.js'

/** What a value holds, as far as that can be seen. Nothing for an object that shows no contents. */
function contentsOf(value: object): unknown[] | undefined {
  if ('toJSON' in value && typeof value.toJSON === 'function') return [value.toJSON()]
  if (value instanceof RegExp) return [String(value)]
  // Reading an iterator would use it up.
  if (Symbol.iterator in value && !('next' in value)) return [...(value as Iterable<unknown>)]
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  return fields.length > 0 || isPlainObject(value) ? fields : undefined
}

/**
 * Text that differs for keys with different contents. JSON would not do: it writes every Set as `{}`.
 * `opaque` lists the parts that have only their identity, such as functions.
 */
export function keyText(key: unknown): { text: string; opaque: unknown[] } {
  const opaque: unknown[] = []
  const seen = new Map<object, number>()

  function byIdentity(part: unknown): string {
    opaque.push(part)
    return '?'
  }

  function write(part: unknown): string {
    if (typeof part === 'string') return JSON.stringify(part)
    if (typeof part === 'function' || typeof part === 'symbol') return byIdentity(part)
    if (typeof part !== 'object' || part === null) return String(part)
    if (seen.has(part)) return `#${seen.get(part)}`
    seen.set(part, seen.size)
    const contents = contentsOf(part)
    if (!contents) return byIdentity(part)
    const items = contents.map(write).join()
    return Array.isArray(part) ? `[${items}]` : `{${items}}`
  }

  return { text: write(key), opaque }
}
