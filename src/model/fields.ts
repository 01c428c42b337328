/** An object from outside, of which nothing is known yet. */
export type Fields = Record<string, unknown>

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** No class made it. It may come from another realm, or from a parser that avoids `Object.prototype`. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isFields(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
