import { intlZoneName } from '../zone-name.js'
import { literal, raw, type Sql, sql } from './fragment.js'
import { wallOffsets, type ZoneOffsets, zoneOffsets } from './zone-offsets.js'

/** Intl keeps a zone's first name for good. A server that has no `tzdata-legacy` knows only its last. */
const RENAMED: Record<string, string | undefined> = {
  'Africa/Asmera': 'Africa/Asmara',
  'America/Buenos_Aires': 'America/Argentina/Buenos_Aires',
  'America/Catamarca': 'America/Argentina/Catamarca',
  'America/Coral_Harbour': 'America/Atikokan',
  'America/Cordoba': 'America/Argentina/Cordoba',
  'America/Godthab': 'America/Nuuk',
  'America/Indianapolis': 'America/Indiana/Indianapolis',
  'America/Jujuy': 'America/Argentina/Jujuy',
  'America/Louisville': 'America/Kentucky/Louisville',
  'America/Mendoza': 'America/Argentina/Mendoza',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Atlantic/Faeroe': 'Atlantic/Faroe',
  'Europe/Kiev': 'Europe/Kyiv',
  'Pacific/Enderbury': 'Pacific/Kanton',
  'Pacific/Ponape': 'Pacific/Pohnpei',
  'Pacific/Truk': 'Pacific/Chuuk',
}

/** Names from 2020 or later, which an old server lacks. No name is safe for these, so it is told their offsets. */
const RECENT = [
  'America/Ciudad_Juarez',
  'America/Coyhaique',
  'America/Nuuk',
  'Europe/Kyiv',
  'Pacific/Kanton',
]

/** PostgreSQL reads `+05:30` as west of Greenwich, and `CET` as a zone with no summer time. */
function zoneName(timeZone: string): string {
  const name = intlZoneName(timeZone)
  return RENAMED[name] ?? name.replace(/^[+-]/, (sign) => (sign === '+' ? 'UTC-' : 'UTC+'))
}

function offsetAt(moment: Sql, { changes, offsets }: ZoneOffsets): Sql {
  const seconds = (list: number[]): Sql => raw(`'{${list.map((ms) => ms / 1000)}}'::float8[]`)
  const passed = sql`width_bucket(date_part('epoch', ${moment}), ${seconds(changes)})`
  return sql`make_interval(secs => (${seconds(offsets)})[${passed} + 1])`
}

/** What a zone's clocks show at a `timestamptz`. */
export function wallTime(instant: Sql, timeZone: string): Sql {
  const name = zoneName(timeZone)
  return RECENT.includes(name)
    ? sql`((${instant} AT TIME ZONE 'UTC') + ${offsetAt(instant, zoneOffsets(timeZone))})`
    : sql`(${instant} AT TIME ZONE ${name}::text)`
}

/** The instant at which they show a `timestamp`. It binds nothing, so that an index can match it. */
export function instantAt(wall: Sql, timeZone: string): Sql {
  const name = zoneName(timeZone)
  return RECENT.includes(name)
    ? sql`((${wall} - ${offsetAt(wall, wallOffsets(timeZone))}) AT TIME ZONE 'UTC')`
    : sql`(${wall} AT TIME ZONE ${literal(name)})`
}
