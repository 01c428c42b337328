import type { DatePart, Numeric } from '../../model/plan.js'
import { ACCENTS, INVISIBLES, LETTERS, LOOKALIKES, VOWEL_MARKS } from '../../values/fold.js'
import { isoDay } from '../../values/wall-clock.js'
import { likePattern } from '../like-pattern.js'
import { BLANKS, fitsType, WHITESPACE } from '../stored-values.js'
import type { DateOperand, Dialect, JsonShape, Operand } from './dialect.js'
import { and, FALSE, integer, literal, NULL, raw, type Sql, sql, within } from './fragment.js'
import { ARRAY_STORAGES, type ArrayStorage } from './options.js'
import { createScreen } from './postgres-search.js'
import { instantAt, wallTime } from './postgres-zones.js'
import { DATE_TEXT, TIME_TEXT } from './text-shapes.js'

export const quote = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`

/** Text with all but printable ASCII escaped, so that nothing in a statement is invisible. */
const escaped = (text: string): Sql =>
  raw(
    `E'${text.replace(/[^ -~]|['\\]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`,
  )

const trimmed = (value: Sql): Sql => sql`btrim(${value}::text, ${escaped(WHITESPACE)})`

function translated(text: Sql, pairs: string[][]): Sql {
  const [from, to] = [0, 1].map((side) => escaped(pairs.map((pair) => pair[side]).join('')))
  return sql`translate(${text}, ${from!}, ${to!})`
}

/** The steps of `foldText`, in its order. */
function folded(text: Sql, collation: string | undefined): Sql {
  const lookalikes = Object.entries(LOOKALIKES).flatMap(([plain, others]) =>
    [...others].map((other) => [other, plain]),
  )
  const dropped = escaped(`[${ACCENTS}${VOWEL_MARKS}${INVISIBLES}]`)
  const unmarked = sql`regexp_replace(normalize(${translated(sql`${text}::text`, lookalikes)}, NFKD), ${dropped}, '', 'g')`
  const lowered = sql`lower(${unmarked}${raw(collation ? ` COLLATE ${quote(collation)}` : '')})`
  const letters = Object.entries(LETTERS)
  const replaced = letters
    .filter(([, pair]) => pair.length > 1)
    .reduce(
      (inner, [letter, pair]) => sql`replace(${inner}, ${literal(letter)}, ${literal(pair)})`,
      translated(
        lowered,
        letters.filter(([, to]) => to.length === 1),
      ),
    )
  const spaced = sql`regexp_replace(${replaced}, ${escaped(`[${WHITESPACE}]+`)}, ' ', 'g')`
  return sql`btrim(normalize(${spaced}, NFC))`
}

/** Most text is plain ASCII, for which the full fold is ten times the work and changes only the case. */
function quicklyFolded(text: Sql, collation: string | undefined): Sql {
  const lowered = sql`lower(btrim(${text}::text) COLLATE "C")`
  const result = raw(`COLLATE ${quote(collation ?? 'default')}`)
  return sql`CASE WHEN ${text}::text COLLATE "C" ~ '[^ -~]|  ' THEN ${folded(text, collation)} ELSE ${lowered} ${result} END`
}

/**
 * Binds text, and lets the server convert it. Drivers and query builders each treat arrays, dates
 * and big numbers in their own way, but all pass text through.
 */
const typed = (text: string, type: string): Sql => sql`${text}::text::${raw(type)}`

const arrayText = (values: readonly unknown[]): string =>
  `{${values.map((value) => `"${String(value).replace(/["\\]/g, '\\$&')}"`).join()}}`

/** A mark such as `<0>` that none of the texts has. */
function separatorFor(texts: readonly string[]): string {
  const taken = new Set(texts.flatMap((text) => text.match(/<\d+>/g) ?? []))
  let number = 0
  while (taken.has(`<${number}>`)) number++
  return `<${number}>`
}

/** PostgreSQL splits text once for a query, where it would parse an array's text again for each row. */
function array(values: readonly unknown[], type: string): Sql {
  const texts = values.map(String)
  const separator = separatorFor(texts)
  // One goes before each value, or a lone empty text would be no value at all.
  const joined = texts.map((text) => separator + text).join('')
  return sql`(string_to_array(${joined}::text, ${literal(separator)}))[2:]::${raw(type)}[]`
}

const isBigint = (value: Numeric): boolean =>
  typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isInteger(value)

const isArray = ({ storage }: Operand): boolean => ARRAY_STORAGES.includes(storage as ArrayStorage)

/** What a cast accepts. */
const JSON_SHAPES: Record<JsonShape, string> = {
  number: '^ *[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)(e[-+]?[12]?[0-9]{1,2})? *$',
  boolean: '^ *(true|false|yes|no|on|off|[tfyn01]) *$',
  date: DATE_TEXT,
  time: TIME_TEXT,
}

const isShaped = (value: Sql, shape: JsonShape): Sql =>
  sql`${value} ~* ${escaped(JSON_SHAPES[shape])}`

/** No conversion here reads the connection's time zone. */
export function instant({ sql: value, storage, cells, isFromJSON }: DateOperand): Sql {
  if (storage === 'timestamptz') return sql`${value}::timestamptz`
  const zone = cells?.timeZone ?? 'UTC'
  if (storage === 'timestamp') return instantAt(sql`${value}::timestamp`, zone)
  if (storage !== 'iso')
    return sql`to_timestamp(${value}::numeric${raw(storage === 'epoch-ms' ? ' / 1000' : '')})`
  const read = sql`CASE WHEN ${value} ~* ':[0-9.]+( ?[ap]m)? ?(z|utc|gmt|[ecmp][sd]t|[+-][0-9:]+) *$' THEN ${value}::timestamptz ELSE ${instantAt(sql`${value}::timestamp`, zone)} END`
  return isFromJSON ? read : sql`CASE WHEN ${isShaped(value, 'date')} THEN ${read} END`
}

const PARTS: Record<DatePart, (wall: Sql) => Sql> = {
  weekday: (wall) => sql`EXTRACT(DOW FROM ${wall})`,
  monthDay: (wall) => sql`to_char(${wall}, 'MMDD')::integer`,
  minuteOfDay: (wall) => sql`(to_char(${wall}, 'SSSS')::integer / 60)`,
}

/** What a path leads to may be a word, which is no JSON once its quotes are off. */
function asJSON({ sql: value, isFromJSON }: Operand): Sql {
  return isFromJSON
    ? sql`(CASE WHEN ${value}::text ~ '^ *[[]' THEN ${value}::jsonb END)`
    : sql`${value}::jsonb`
}

function memberRows(operand: Operand): Sql {
  const { sql: list, storage, cells } = operand
  if (isArray(operand)) return sql`unnest(${list}::text[])`
  if (storage === 'text')
    return sql`unnest(string_to_array(${list}::text, ${escaped(cells!.separator!)}))`
  return sql`jsonb_array_elements_text(CASE WHEN jsonb_typeof(${asJSON(operand)}) = 'array' THEN ${asJSON(operand)} END)`
}

export const postgres: Dialect = {
  name: 'PostgreSQL',
  quote,
  numbersParams: true,
  maxParams: 65_535,
  literal,
  jsonAt: (json, path) => sql`(${json}::jsonb #>> ${literal(arrayText(path))})`,
  ifShaped: (value, shape) => sql`(CASE WHEN ${isShaped(value, shape)} THEN ${value} END)`,
  isBlank: (value) => sql`coalesce(${value}::text !~ ${escaped(`[^${BLANKS}]`)}, TRUE)`,
  trimmed,
  asText: (value) => sql`${value}::text`,
  // `money` has no such cast, but money divided by money is a double. A bare NULL cannot be divided.
  asDouble: (number) =>
    sql`CAST(${number === NULL ? number : sql`(${number}) / '1'`} AS double precision)`,

  comparable: (text, { isExact, collation }) =>
    isExact ? sql`normalize(${trimmed(text)}, NFC)` : quicklyFolded(text, collation),

  matchesText(text, mode, patterns) {
    const [operator, values] =
      mode === 'equals'
        ? [raw('='), patterns]
        : [raw('LIKE'), patterns.map((pattern) => likePattern(mode, pattern))]
    return values.length === 1
      ? sql`${text} ${operator} ${values[0]!}::text`
      : sql`${text} ${operator} ANY(${array(values, 'text')})`
  },

  hasText(text, mode, other) {
    const [whole, part] = [text, other].map((cell) => sql`(${cell}) COLLATE "C"`) as [Sql, Sql]
    if (mode === 'contains') return sql`strpos(${whole}, ${part}) > 0`
    return sql`${raw(mode === 'startsWith' ? 'left' : 'right')}(${whole}, length(${part})) = ${part}`
  },
  createScreen,

  // A value that the type cannot hold would be an error, where it should just match nothing.
  isOption({ sql: value, storage }, values) {
    if (typeof storage === 'object') {
      const type = raw([storage.enum].flat().map(quote).join('.'))
      return sql`${value} = ANY(ARRAY(SELECT label FROM unnest(enum_range(NULL::${type})) AS label WHERE label::text = ANY(${array(values, 'text')})))`
    }
    const isSpeltSo = sql`${value}::text = ANY(${array(values, 'text')})`
    // Its index ignores case, so the second test is needed too.
    if (storage === 'citext') return and(sql`${value} = ANY(${array(values, 'citext')})`, isSpeltSo)
    if (storage !== 'integer' && storage !== 'uuid') return isSpeltSo
    const type = storage === 'uuid' ? 'uuid' : 'bigint'
    const valid = values.filter((text) => fitsType(text, type))
    return valid.length > 0 ? sql`${value} = ANY(${array(valid, type)})` : FALSE
  },

  isBoolean: (value, wanted) => sql`${value}::boolean = ${wanted}::boolean`,

  // Without need, a cast would pass the column's index by.
  asNumber: ({ sql: value, storage, isFromJSON }) =>
    isFromJSON || storage === 'money' ? sql`${value}::numeric` : value,
  // NaN is an empty cell to us, and greater than every number to PostgreSQL. Both tests suit any
  // type of number, and the first spares all but NaN and the infinities the slow second.
  hasNumber: (number) => sql`(${number} * 0 = '0' OR ${number}::text <> 'NaN')`,
  // What passed a bound is no `money`, which has no such cast. Apps' tests hold this text.
  isNotNaN: (number) => sql`${number}::float8 <> 'NaN'`,
  // A numeric would turn an integer column into one too, and so pass its index by.
  number(value) {
    const type = isBigint(value) ? 'bigint' : 'numeric'
    return Number.isSafeInteger(value)
      ? sql`${value as number}::bigint`
      : typed(String(value), type)
  },
  // With the zero, a `real` keeps more than six digits.
  exact: (number) => sql`(${number} + 0)::numeric`,
  exactNumber: (value) => typed(String(value), 'numeric'),
  average: (number) => sql`avg(${number})`,
  // Through text, since a cast of a float keeps only 15 digits.
  digits: (number) => sql`trim_scale(${number}::text::numeric)::text`,
  isAmongNumbers: (number, values) =>
    sql`${number} = ANY(${array(values, values.every(isBigint) ? 'bigint' : 'numeric')})`,

  isDuring(operand, interval) {
    const { sql: value, storage } = operand
    const iso = (moment: number): string => new Date(moment).toISOString()
    if (storage === 'date')
      return within(sql`${value}::date`, interval, (day) => typed(isoDay(day), 'date'))
    if (storage === 'timestamp' && (operand.cells?.timeZone ?? 'UTC') === 'UTC')
      return within(sql`${value}::timestamp`, interval, (moment) =>
        typed(iso(moment).slice(0, -1), 'timestamp'),
      )
    return within(instant(operand), interval, (moment) => typed(iso(moment), 'timestamptz'))
  },

  // EXTRACT would give a numeric, which takes several times as long.
  milliseconds(operand) {
    const moment =
      operand.storage === 'date' ? sql`${operand.sql}::date::timestamp` : instant(operand)
    return sql`(date_part('epoch', ${moment}) * 1000)`
  },

  datePart(operand, part, timeZone) {
    return PARTS[part](
      operand.storage === 'date'
        ? sql`${operand.sql}::date::timestamp`
        : wallTime(instant(operand), timeZone),
    )
  },

  calendar: {
    wallTime(operand, timeZone) {
      if (operand.storage === 'date') return sql`${operand.sql}::date`
      return timeZone ? wallTime(instant(operand), timeZone) : instant(operand)
    },
    startOfDay: (wall) => sql`date_trunc('day', ${wall})`,
    addMonths: (wall, months) => sql`(${wall} + interval '${integer(months)} months')`,
    addSeconds: (moment, seconds) => sql`(${moment} + make_interval(secs => ${integer(seconds)}))`,
  },
  compareTime: (value, operator, time) =>
    sql`${value}::time ${raw(operator)} ${typed(time, 'time')}`,

  members: (list) => ({
    from: sql`${memberRows(list)} AS filterbar_member`,
    member: raw('filterbar_member'),
  }),

  groupKey(operand) {
    const { sql: value, storage } = operand
    if (storage === 'json') return asJSON(operand)
    if (storage === 'array') return sql`${value}::text[]`
    const isTyped =
      isArray(operand) || typeof storage === 'object' || storage === 'integer' || storage === 'uuid'
    return isTyped ? value : sql`${value}::text`
  },
  hasGroupingSets: true,
  groupsRelatedRows: true,
  keepsRows: true,
  hasNullsLast: true,
  numbers: (values) => ({
    from: raw(`unnest(ARRAY[${values}]) AS filterbar_numbers`),
    number: raw('filterbar_numbers'),
  }),

  overlaps(list, values, needsAll) {
    if (!isArray(list)) return undefined
    const type = list.storage === 'array' ? 'text' : `${list.storage}`.slice(0, -'[]'.length)
    const valid = values.filter((text) => fitsType(text, type))
    if (needsAll && valid.length < values.length) return FALSE
    return sql`${list.sql}::${raw(type)}[] ${raw(needsAll ? '@>' : '&&')} ${array(valid, type)}`
  },
}
