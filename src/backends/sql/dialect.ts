import type { CellFormat } from '../../columns/config.js'
import type { DatePart, Numeric, TextMode } from '../../model/plan.js'
import type { Interval } from '../stored-values.js'
import type { Sql } from './fragment.js'
import type { DateStorage, SqlField } from './options.js'

/** A stored value, and what is known of its SQL type. */
export interface Operand {
  sql: Sql
  storage?: SqlField['storage']
  isFromJSON?: boolean
  /** The column's own setting. */
  cells?: CellFormat
}

export type DateOperand = Operand & { storage: DateStorage }

/** What a value in a JSON column must look like, to be more than an empty cell. */
export type JsonShape = 'number' | 'boolean' | 'date' | 'time'

export interface Search {
  mode: TextMode
  patterns: string[]
}

/** How a text cell is to be compared. */
export interface TextForm {
  /** Trimmed, but not folded. */
  isExact: boolean
  collation?: string
  /** What it will be searched for. A database that cannot fold all text folds what matters to these. */
  search?: Search
  /** It will be compared with another cell, so any of its letters may matter. */
  isWhole?: boolean
}

/** Gives a quicker form of `test`, which is that search of `text` once it is folded. */
export type Screen = (test: Sql, text: Sql, search: Search) => Sql

export interface NamedStatement {
  sql: string
  namedParams: Record<string, unknown>
}

/** Dates in a form that can be moved and put in order. Which form is the dialect's own affair. */
export interface Calendar {
  /** What a zone's clocks show, or with no zone, the instant. A day that is stored as one is its midnight. */
  wallTime(operand: DateOperand, timeZone: string | undefined): Sql
  startOfDay(wall: Sql): Sql
  /** The day of the month is clamped. */
  addMonths(wall: Sql, months: number): Sql
  addSeconds(moment: Sql, seconds: number): Sql
}

/** What databases say differently. */
export interface Dialect {
  name: string
  quote(identifier: string): string
  /** Whether parameters are `$1` and `$2`, and not `?`. */
  numbersParams: boolean
  /** The most that one statement may have. */
  maxParams?: number
  /** Where a statement of `queryTable` would have more than these, its values are bound as one. */
  packsParamsPast?: number
  /** For a database that binds by name. `$1` is then only how the app writes its own condition. */
  withNamedParams?(statement: Sql, offset: number): NamedStatement
  /**
   * Whether a subquery must not read the outer row. A join table is then read through `GLOBAL IN`,
   * and `members` gives an array and the parameter of a lambda.
   */
  runsOnShards?: boolean
  /** Whether a day or a time of day may be text, and so blank. */
  hasDaysAndTimesAsText?: boolean
  /** Whether a backslash escapes a quote in any string. */
  hasBackslashEscapes?: boolean
  literal(text: string): Sql
  jsonAt(json: Sql, path: readonly (string | number)[]): Sql
  /** What `jsonAt` gave, or a date that is kept as text; NULL if it is not of that shape. */
  ifShaped(value: Sql, shape: JsonShape): Sql
  /** For a database whose own types hold `0000-00-00`: NULL, or such a date. */
  isNoDate?(value: Sql): Sql
  /** NULL, or nothing that can be seen. */
  isBlank(value: Sql): Sql
  /** Any value as text, with no white space around it. */
  trimmed(value: Sql): Sql

  /** Any value as text that equals no other spelling, whatever the column's collation. */
  asText(value: Sql): Sql
  /** In place of `asText` for a key, where that would spoil bytes that are no text. */
  asHex?(value: Sql): Sql
  asDouble(number: Sql): Sql

  /** Without a `search` it binds nothing, so that an index can match it. */
  comparable(text: Sql, form: TextForm): Sql
  matchesText(text: Sql, mode: TextMode, patterns: string[]): Sql
  /** For two cells from `comparable`. No character of either is special. */
  hasText(text: Sql, mode: 'contains' | 'startsWith' | 'endsWith', other: Sql): Sql
  /** Makes one for each condition that is compiled. */
  createScreen?(): Screen
  isOption(operand: Operand, values: string[]): Sql
  isBoolean(value: Sql, wanted: boolean): Sql

  asNumber(operand: Operand): Sql
  hasNumber(number: Sql): Sql
  /** In place of `hasNumber`, beside a lower bound, where NaN is greater than every number. */
  isNotNaN?(number: Sql): Sql
  /** `beside` is what it will be compared with. */
  number(value: Numeric, beside?: Sql): Sql
  /** As a decimal, in which 0.1 and 0.2 add up to 0.3, if the database has such a type. */
  exact(number: Sql): Sql
  /** A constant to add to one. */
  exactNumber(value: Numeric): Sql
  /** The aggregate, of numbers from `exact`. */
  average(number: Sql): Sql
  /** With no such type: rounds a result as `withoutNoise` does. */
  withoutNoise?(result: Sql, magnitude: Sql): Sql
  /** As text, with no exponent and no zeros after the last decimal. */
  digits(number: Sql): Sql
  isAmongNumbers(number: Sql, values: Numeric[]): Sql

  /** For the storages that are not plain numbers. With `date` the interval is in wall days. */
  isDuring(operand: DateOperand, interval: Interval): Sql
  /** Since 1970, for the same storages. A day is its midnight in UTC. */
  milliseconds(operand: DateOperand): Sql
  datePart(operand: DateOperand, part: DatePart, timeZone: string): Sql
  calendar: Calendar
  /** Compares a time of day with `HH:mm`. */
  compareTime(value: Sql, operator: '>=' | '<', time: string): Sql

  /** Tables for a FROM clause that give one row for each member of `list`, and that member. */
  members(list: Operand): { from: Sql; member: Sql }
  /** In place of EXISTS over those tables. */
  hasMember?(rows: Sql): Sql
  /** Whether those tables have columns that could hide the list's own name. */
  membersHideNames?: boolean
  /** An option or a whole list, in a form that is quick to group by and keeps spellings apart. */
  groupKey(operand: Operand): Sql
  hasGroupingSets?: boolean
  /** Whether it joins a table of all rows' sums well. The others look up each row's. */
  groupsRelatedRows?: boolean
  /** Whether a table of WITH is worked out once, and may be read any number of times. */
  keepsRows?: boolean
  /** Whether no parameter works as an OFFSET with every driver. */
  needsLiteralOffset?: boolean
  /** Whether ORDER BY takes NULLS LAST, which an index can serve. */
  hasNullsLast?: boolean
  /** A table for a FROM clause with a row for each of these whole numbers, and that number. */
  numbers(values: number[]): { from: Sql; number: Sql }
  /** A test of overlap that an index can serve, if the storage has one. */
  overlaps?(list: Operand, values: string[], needsAll: boolean): Sql | undefined
}
