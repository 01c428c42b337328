import { type Fields, isFields, isPlainObject } from '../../model/fields.js'
import { excerpt, Problem } from '../../model/problem.js'
import { isJoinKey } from '../shapes/joins.js'
import { isLogicWord, unsupportedKey } from '../stray-keys.js'

/** A request's fields by name. A parameter may be given several times. */
export type RequestFields = Map<string, unknown[]>

const NODE_KEYS = /^(and|or|not|rules|groups|field|columnId)$/i
const WRAPPER_KEYS = [
  'request',
  'req',
  'url',
  'searchParams',
  'query',
  'queryStringParameters',
  'body',
]

function fieldsIn(part: unknown, key: string): RequestFields {
  const fields: RequestFields = new Map()
  if (part instanceof URLSearchParams || part instanceof FormData) {
    // Two values are enough to refuse, and a form may repeat a name a hundred thousand times.
    for (const [name, value] of part)
      fields.set(name, [...(fields.get(name) ?? []), value].slice(0, 2))
    return fields
  }
  // A body that is itself a filter must not pass for one that has none.
  const isBody =
    isFields(part) &&
    (Object.hasOwn(part, key) || !Object.keys(part).some((name) => NODE_KEYS.test(name)))
  for (const [name, value] of Object.entries(isBody ? part : { [key]: part }))
    if (value !== undefined) fields.set(name, [value])
  return fields
}

/** Where two parts have a field, the earlier one's counts. */
export function requestFields(parts: unknown[], key: string): RequestFields {
  return new Map([...parts].reverse().flatMap((part) => [...fieldsIn(part, key)]))
}

export function fieldNamed(fields: RequestFields, name: string): unknown {
  const values = fields.get(name) ?? []
  if (values.length > 1) throw new Problem('repeatedParameter', { value: name }, 'syntax')
  return values[0]
}

/** Throws for `key[]`, `key[0]` or `Key`, which would otherwise pass for no `key`. */
export function refuseOtherSpellings(fields: RequestFields, key: string): void {
  const misspelt = [...fields.keys()].find(
    (name) => name !== key && name.split('[')[0]!.toLowerCase() === key.toLowerCase(),
  )
  if (misspelt !== undefined) throw unsupportedKey(misspelt)
}

/**
 * The other fields of a request are the app's own, whatever they are called, unless both a name and
 * its value speak of how filters combine. `state=OR` and `operator=acme` do not.
 */
function isAboutFilters(name: string, value: unknown): boolean {
  if (/^(joinOperator|logic|combinator)$/i.test(name)) return true
  if (/^(not|negated?|invert(ed)?)$/i.test(name))
    return [true, 'true', 1, '1'].includes(value as never)
  if (NODE_KEYS.test(name) && typeof value === 'object') return [value].flat().some(isFields)
  if (isJoinKey(name, value)) return isLogicWord(value)
  const isVague = /logic|combin|conj|join|match|mode|^(op|glue|condition)$/i.test(name)
  return isVague && /^(or|any|xor|nor|nand)$/i.test(excerpt(value))
}

/** As when a framework's `{ request }` or `{ searchParams }` is passed whole. */
function holdsFilters(value: unknown, key: string): boolean {
  if (typeof value === 'string') return value.includes(`${key}=`) || value.includes(`"${key}"`)
  return isFields(value) && (!isPlainObject(value) || Object.hasOwn(value, key))
}

/** The filters, with the fields that bear on them. Throws where filters would be overlooked. */
export function envelopeOf(fields: RequestFields, key: string): Fields {
  const filters = fieldNamed(fields, key)
  const names = [...fields.keys()].filter((name) => name !== key)
  refuseOtherSpellings(fields, key)
  if (filters === undefined) {
    const wrapper = WRAPPER_KEYS.find((name) => holdsFilters(fields.get(name)?.[0], key))
    if (wrapper) throw new Problem('nestedFilters', { value: wrapper }, 'syntax')
    return { filters }
  }
  const settings = names
    .filter((name) => fields.get(name)!.some((value) => isAboutFilters(name, value)))
    .map((name) => [name, fieldNamed(fields, name)])
  return { ...Object.fromEntries(settings), filters }
}
