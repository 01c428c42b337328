import { type Fields, isFields } from '../model/fields.js'
import { isBlank } from '../values/fold.js'
import { plainName } from './plain-name.js'
import { isJoinKey, joinNamed } from './shapes/joins.js'
import { isHarmless } from './stray-keys.js'

/** What a request or a saved view carries beside its filters. */
const COMPANIONS = [
  ...['page', 'pageindex', 'pagesize', 'perpage', 'pagination', 'limit', 'offset', 'skip', 'take'],
  ...['cursor', 'sort', 'sorting', 'sortby', 'sortorder', 'order', 'orderby', 'columns'],
  ...['timezone', 'weekstartson', 'locale'],
  ...['version', 'name', 'title', 'description', 'createdat', 'updatedat', 'tablestate'],
]

/** The keys, besides those that name a join, that a group of filters may have. */
const GROUP_KEYS = ['groups', 'not', 'negate', 'disabled', 'muted', 'enabled']

export function isEnvelope(value: unknown): value is Fields {
  return isFields(value) && 'filters' in value && !('field' in value || 'columnId' in value)
}

/** What `{ filters, … }` comes to. */
export interface Opened {
  /** Query text, or a value to be read as a list or a group. */
  contents: unknown
  /** Keys that were not honoured, and are not known to be harmless. */
  strayKeys: string[]
}

/** `filters` is the envelope's own, with any JSON text parsed. */
export function openEnvelope(envelope: Fields, filters: unknown): Opened {
  const settings = Object.entries(envelope).filter(
    ([key, value]) =>
      key !== 'filters' &&
      !isBlank(value) &&
      !isHarmless(key, value) &&
      !COMPANIONS.includes(plainName(key)),
  )
  if (typeof filters === 'string') {
    // A link that tablecn made keeps its `joinOperator` when an edit rewrites it as query text.
    const strays = settings.filter(
      ([key, value]) =>
        key !== 'joinOperator' && !(isJoinKey(key, value) && joinNamed(value) === 'and'),
    )
    return { contents: filters, strayKeys: strays.map(([key]) => key) }
  }
  const joins = settings.filter(([key, value]) => isJoinKey(key, value))
  const others = settings.filter(([key]) => GROUP_KEYS.includes(key.toLowerCase()))
  const honoured = Object.fromEntries([...joins, ...others])
  const isGroup = others.length > 0 || (joins.length > 0 && Array.isArray(filters))
  return {
    contents: isGroup ? { ...honoured, filters: [filters].flat() } : filters,
    strayKeys: settings.map(([key]) => key).filter((key) => !Object.hasOwn(honoured, key)),
  }
}
