import type { NamedStatement } from '../dialect.js'
import type { Sql } from '../fragment.js'

// By default the server takes 1,000 fields in a request, each of at most 128 kB.
const MAX_SEPARATE_VALUES = 500
const MAX_TEXT_LENGTH = 40_000
const GROUP_SIZE = 20

function typeOf(value: unknown): string {
  if (typeof value === 'string') return 'String'
  if (typeof value === 'boolean') return 'Bool'
  if (typeof value === 'bigint') return 'Int128'
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'Int64' : 'Float64'
  if (value === null) return 'Nullable(String)'
  if (Array.isArray(value)) {
    const types = [...new Set(value.map(typeOf))].sort()
    if (types.length <= 1) return `Array(${types[0] ?? 'String'})`
    if (types.join() === 'Float64,Int64') return 'Array(Float64)'
  }
  throw new TypeError(
    'filterbar: where has a parameter whose ClickHouse type is not plain. Pass text, a number, a bigint, a boolean, a Date, null, or an array of one of the first four.',
  )
}

/** Never between the halves of a surrogate pair. */
function piecesOf(text: string): string[] {
  return text.match(new RegExp(`[^]{1,${MAX_TEXT_LENGTH - 1}}[\\udc00-\\udfff]?`, 'g'))!
}

const isSmall = (value: unknown): boolean =>
  typeof value === 'number' ||
  (typeof value === 'string' && value.length <= MAX_TEXT_LENGTH / GROUP_SIZE)

/**
 * Writes `{name:Type}` for each parameter. A value is sent once, under the number of its first use,
 * so `offset` keeps the names of two statements apart.
 */
export function withNamedParams({ strings, params }: Sql, offset: number): NamedStatement {
  const namedParams: Record<string, unknown> = {}
  const mustGroup = new Set(params).size > MAX_SEPARATE_VALUES
  const groups = new Map<string, { name: string; values: unknown[] }>()

  function bindInGroup(name: string, value: unknown): string {
    const type = typeOf(value)
    const open = groups.get(type)
    const group = open && open.values.length < GROUP_SIZE ? open : { name, values: [] }
    groups.set(type, group)
    group.values.push(value)
    namedParams[group.name] = group.values
    return `{${group.name}:Array(${type})}[${group.values.length}]`
  }

  function bind(name: string, value: unknown): string {
    // The client writes a Date before 1970 in a way that the server misreads.
    if (value instanceof Date)
      return `fromUnixTimestamp64Milli(${bind(name, value.getTime())}, 'UTC')`
    if (typeof value === 'string' && value.length > MAX_TEXT_LENGTH)
      return `concat(${piecesOf(value).map((piece, index) => bind(`${name}_${index}`, piece))})`
    if (mustGroup && isSmall(value)) return bindInGroup(name, value)
    namedParams[name] = value
    return `{${name}:${typeOf(value)}}`
  }

  const placeholders = new Map<unknown, string>()
  const rest = params.map((value, index) => {
    if (!placeholders.has(value))
      placeholders.set(value, bind(`filterbar_${offset + index + 1}`, value))
    return `${placeholders.get(value)}${strings[index + 1]}`
  })
  return { sql: strings[0] + rest.join(''), namedParams }
}
