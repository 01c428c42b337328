import type { DatePart, Numeric } from '../../model/plan.js'
import { LETTERS } from '../../values/fold.js'
import { isoDay } from '../../values/wall-clock.js'
import { likePattern } from '../like-pattern.js'
import { WHITESPACE } from '../stored-values.js'
import type { Dialect } from './dialect.js'
import { FALSE, literal, raw, type Sql, sql, within } from './fragment.js'
import type { DateStorage } from './options.js'

const quote = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`

const SPACES = raw(
  `E'${[...WHITESPACE].map((char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`).join('')}'`,
)

/**
 * Binds text, and lets the server convert it. Drivers and query builders each treat arrays, dates
 * and big numbers in their own way, but all pass text through.
 */
const typed = (text: string, type: string): Sql => sql`${text}::text::${raw(type)}`

const arrayText = (values: readonly unknown[]): string =>
  `{${values.map((value) => `"${String(value).replace(/["\\]/g, '\\$&')}"`).join()}}`

const array = (values: readonly unknown[], type: string): Sql =>
  typed(arrayText(values), `${type}[]`)

const isBigint = (value: Numeric): boolean =>
  typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isInteger(value)

/** No conversion here reads the connection's time zone. */
function instant(value: Sql, storage: DateStorage): Sql {
  if (storage === 'timestamptz') return sql`${value}::timestamptz`
  if (storage === 'timestamp') return sql`(${value}::timestamp AT TIME ZONE 'UTC')`
  if (storage !== 'iso')
    return sql`to_timestamp(${value}::numeric${raw(storage === 'epoch-ms' ? ' / 1000' : '')})`
  return sql`CASE WHEN ${value} ~* ':[0-9.]+ ?(Z|[+-][0-9:]+)$' THEN ${value}::timestamptz ELSE NULLIF(${value}, '')::timestamp AT TIME ZONE 'UTC' END`
}

/** PostgreSQL reads `+05:30` as west of Greenwich, and `CET` as a zone with no summer time. */
function zoneName(timeZone: string): string {
  const name = timeZone.includes('/')
    ? timeZone
    : new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone
  return name.replace(/^[+-]/, (sign) => (sign === '+' ? 'UTC-' : 'UTC+'))
}

const PARTS: Record<DatePart, (wall: Sql) => Sql> = {
  weekday: (wall) => sql`EXTRACT(DOW FROM ${wall})`,
  monthDay: (wall) => sql`to_char(${wall}, 'MMDD')::integer`,
  minuteOfDay: (wall) => sql`(to_char(${wall}, 'SSSS')::integer / 60)`,
}

export const postgres: Dialect = {
  name: 'PostgreSQL',
  quote,
  placeholder: (position) => `$${position}`,
  jsonAt: (json, path) => sql`(${json}::jsonb #>> ${literal(arrayText(path))})`,
  isBlank: (value) => sql`coalesce(btrim(${value}::text, ${SPACES}), '') = ''`,

  comparable(text, isExact, collation) {
    const trimmed = sql`btrim(${text}::text, ${SPACES})`
    if (isExact) return sql`normalize(${trimmed}, NFC)`
    const unmarked = sql`regexp_replace(normalize(${trimmed}, NFKD), E'[\\u0300-\\u036f]', '', 'g')`
    const lowered = sql`lower(${unmarked}${raw(collation ? ` COLLATE ${quote(collation)}` : '')})`
    const letters = Object.entries(LETTERS)
    const singles = letters.filter(([, to]) => to.length === 1)
    const [from, to] = [0, 1].map((side) => literal(singles.map((pair) => pair[side]).join('')))
    const replaced = letters
      .filter(([, pair]) => pair.length > 1)
      .reduce(
        (inner, [letter, pair]) => sql`replace(${inner}, ${literal(letter)}, ${literal(pair)})`,
        sql`translate(${lowered}, ${from!}, ${to!})`,
      )
    return sql`normalize(${replaced}, NFC)`
  },

  matchesText(text, mode, patterns) {
    const [operator, values] =
      mode === 'equals'
        ? [raw('='), patterns]
        : [raw('LIKE'), patterns.map((pattern) => likePattern(mode, pattern))]
    return values.length === 1
      ? sql`${text} ${operator} ${values[0]!}::text`
      : sql`${text} ${operator} ANY(${array(values, 'text')})`
  },

  // A value that the type cannot hold would be an error, where it should just match nothing.
  isOption({ sql: value, storage }, values) {
    if (typeof storage === 'object') {
      const type = raw([storage.enum].flat().map(quote).join('.'))
      return sql`${value} = ANY(ARRAY(SELECT label FROM unnest(enum_range(NULL::${type})) AS label WHERE label::text = ANY(${array(values, 'text')})))`
    }
    if (storage !== 'integer' && storage !== 'uuid')
      return sql`${value}::text = ANY(${array(values, 'text')})`
    const valid = values.filter((text) =>
      storage === 'uuid'
        ? /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)
        : /^(0|-?[1-9]\d{0,18})$/.test(text) && isBigint(BigInt(text)),
    )
    return valid.length > 0
      ? sql`${value} = ANY(${array(valid, storage === 'uuid' ? 'uuid' : 'bigint')})`
      : FALSE
  },

  isBoolean: (value, wanted) => sql`${value}::boolean = ${wanted}::boolean`,

  asNumber: ({ sql: value, isFromJSON }) =>
    isFromJSON ? sql`NULLIF(${value}, '')::numeric` : value,
  // NaN is an empty cell to us, and greater than every number to PostgreSQL.
  hasNumber: (number) => sql`${number}::float8 <> 'NaN'`,
  // A numeric would turn an integer column into one too, and so pass its index by.
  number(value) {
    const type = isBigint(value) ? 'bigint' : 'numeric'
    return Number.isSafeInteger(value)
      ? sql`${value as number}::bigint`
      : typed(String(value), type)
  },
  isAmongNumbers: (number, values) =>
    sql`${number} = ANY(${array(values, values.every(isBigint) ? 'bigint' : 'numeric')})`,

  isDuring(value, storage, interval) {
    const iso = (moment: number): string => new Date(moment).toISOString()
    if (storage === 'date')
      return within(sql`${value}::date`, interval, (day) => typed(isoDay(day), 'date'))
    if (storage === 'timestamp')
      return within(sql`${value}::timestamp`, interval, (moment) =>
        typed(iso(moment).slice(0, -1), 'timestamp'),
      )
    return within(instant(value, storage), interval, (moment) => typed(iso(moment), 'timestamptz'))
  },

  datePart(value, storage, part, timeZone) {
    return PARTS[part](
      storage === 'date'
        ? sql`${value}::date::timestamp`
        : sql`(${instant(value, storage)} AT TIME ZONE ${zoneName(timeZone)}::text)`,
    )
  },

  compareTime: (value, operator, time) =>
    sql`${value}::time ${raw(operator)} ${typed(time, 'time')}`,

  members({ sql: list, storage }) {
    const rows =
      storage === 'array'
        ? sql`unnest(${list}::text[])`
        : sql`jsonb_array_elements_text(CASE WHEN jsonb_typeof(${list}::jsonb) = 'array' THEN ${list}::jsonb END)`
    return { from: sql`${rows} AS filterbar_member`, member: raw('filterbar_member') }
  },

  overlaps: ({ sql: list, storage }, values, needsAll) =>
    storage === 'array'
      ? sql`${list}::text[] ${raw(needsAll ? '@>' : '&&')} ${array(values, 'text')}`
      : undefined,
}
