import type { DatePart } from '../../../model/plan.js'
import type { Interval } from '../../stored-values.js'
import type { Calendar, DateOperand } from '../dialect.js'
import { and, integer, nearInstants, raw, type Sql, sql, within, withinDays } from '../fragment.js'
import { wallOffsets, type ZoneOffsets, zoneOffsets } from '../zone-offsets.js'
import { asText, literal } from './text.js'

const EPOCH = /* @__PURE__ */ raw("CAST('1970-01-01' AS DATETIME)")

const bound = (value: string | number): Sql => sql`${value}`

const sinceEpoch = (wall: Sql): Sql =>
  sql`(TIMESTAMPDIFF(MICROSECOND, ${EPOCH}, CAST(${wall} AS DATETIME(6))) / 1000)`

/** CONVERT_TZ gives NULL for a named zone on a server whose zone tables were never loaded. */
function offsetAt(moment: Sql, { changes, offsets }: ZoneOffsets): Sql {
  if (changes.length === 0) return sql`(${integer(offsets[0]!)})`
  return sql`ELT(INTERVAL(${moment}, ${raw(changes.join())}) + 1, ${raw(offsets.join())})`
}

function inZone(wall: Sql, timeZone = 'UTC'): Sql {
  const moment = sinceEpoch(wall)
  return sql`(${moment} - ${offsetAt(moment, wallOffsets(timeZone))})`
}

/** MariaDB reads no offsets, so the text is taken apart here. */
function fromText(value: Sql, timeZone: string | undefined): Sql {
  const text = asText(value)
  const wall = sql`REGEXP_SUBSTR(${text}, '^[0-9-]+([Tt ][0-9:.]+)*')`
  const offset = sql`REPLACE(REGEXP_SUBSTR(${text}, '[+-][0-9:]+$'), ':', '')`
  const minutes = sql`(LEFT(${offset}, 3) * 60 + CONCAT(LEFT(${offset}, 1), 0, SUBSTRING(${offset}, 4)))`
  return sql`CASE WHEN ${text} REGEXP '[Zz]$' THEN ${sinceEpoch(wall)} WHEN ${text} REGEXP ${literal(':[0-9.]+ *[+-][0-9:]+$')} THEN ${sinceEpoch(wall)} - ${minutes} * 60000 ELSE ${inZone(wall, timeZone)} END`
}

/** No conversion here depends on the connection's time zone. */
export function milliseconds({ sql: value, storage, cells, isFromJSON }: DateOperand): Sql {
  if (storage === 'date') return sinceEpoch(value)
  if (storage === 'epoch-ms') return value
  if (storage === 'epoch-s') return sql`(${value} * 1000)`
  if (storage === 'iso' || isFromJSON) return fromText(value, cells?.timeZone)
  return storage === 'timestamptz'
    ? sql`(UNIX_TIMESTAMP(${value}) * 1000)`
    : inZone(value, cells?.timeZone)
}

export function isDuring(operand: DateOperand, interval: Interval): Sql {
  const { sql: value, storage, cells, isFromJSON } = operand
  if (storage === 'date') return withinDays(value, interval)
  if (storage === 'timestamp' && !cells?.timeZone && !isFromJSON)
    return within(value, interval, (moment) =>
      bound(new Date(moment).toISOString().replace('T', ' ').slice(0, -1)),
    )
  // An index narrows it to days, in whatever zone the value shows. The instant settles the rest.
  return and(nearInstants(value, interval), within(milliseconds(operand), interval, bound))
}

const PARTS: Record<DatePart, (wall: Sql) => Sql> = {
  weekday: (wall) => sql`(DAYOFWEEK(${wall}) - 1)`,
  monthDay: (wall) => sql`(DATE_FORMAT(${wall}, '%m%d') + 0)`,
  minuteOfDay: (wall) => sql`(TIME_TO_SEC(${wall}) DIV 60)`,
}

export function datePart(operand: DateOperand, part: DatePart, timeZone: string): Sql {
  if (operand.storage === 'date') return PARTS[part](operand.sql)
  const moment = milliseconds(operand)
  const seconds = sql`FLOOR((${moment} + ${offsetAt(moment, zoneOffsets(timeZone))}) / 1000)`
  return PARTS[part](sql`TIMESTAMPADD(SECOND, ${seconds}, ${EPOCH})`)
}

export const calendar: Calendar = {
  wallTime(operand, timeZone = 'UTC') {
    if (operand.storage === 'date') return sql`CAST(${operand.sql} AS DATE)`
    const moment = sql`(${milliseconds(operand)})`
    const wall = sql`(${moment} + ${offsetAt(moment, zoneOffsets(timeZone))})`
    return sql`TIMESTAMPADD(MICROSECOND, ${wall} * 1000, ${EPOCH})`
  },
  startOfDay: (wall) => sql`DATE(${wall})`,
  addMonths: (wall, months) => sql`TIMESTAMPADD(MONTH, ${integer(months)}, ${wall})`,
  addSeconds: (moment, seconds) => sql`TIMESTAMPADD(SECOND, ${integer(seconds)}, ${moment})`,
}
