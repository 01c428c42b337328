import { attempt } from '../../model/attempt.js'
import { excerpt, Problem } from '../../model/problem.js'
import type { FilterLimits } from '../limits.js'
import { type RequestFields, refuseOtherSpellings } from '../request/request-fields.js'
import { listIn } from './read-params.js'

// How JSON writes a Date. No database spells a key so, and its row would not be left out.
const JSON_DATE = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/

function isKeyValue(value: unknown): boolean {
  // A larger number may have been rounded to another row's key.
  if (typeof value === 'number') return Number.isSafeInteger(value)
  return typeof value === 'string' && !JSON_DATE.test(value)
}

const isJSONList = (text: string): boolean => Array.isArray(attempt(() => JSON.parse(text.trim())))

/** The keys in a request's `except`, each as `width` texts. Throws a `Problem` for anything else. */
export function exceptedKeys(
  fields: RequestFields,
  width: number,
  limits: FilterLimits,
): string[][] {
  refuseOtherSpellings(fields, 'except')
  const given = fields.get('except')?.[0]
  // Were `1,2` taken for one key, neither row would be left out.
  if (typeof given === 'string' && given.trim() !== '' && !isJSONList(given))
    throw new Problem('notKeys', { value: excerpt(given) })
  return (listIn(fields, 'except', limits) ?? []).map((key) => {
    const parts: unknown[] = [key].flat()
    if (parts.length === width && parts.every(isKeyValue)) return parts.map(String)
    throw new Problem('notKeys', { value: excerpt(key) })
  })
}
