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

/** What PostgreSQL and SQLite say differently. */
export interface Dialect {
  name: string
  quote(identifier: string): string
  placeholder(position: number): string
  jsonAt(json: Sql, path: readonly (string | number)[]): Sql
  /** NULL, or nothing that can be seen. */
  isBlank(value: Sql): Sql
  /** Any value as text, with no white space around it. */
  trimmed(value: Sql): Sql

  /** Trimmed, and folded unless `isExact`. It binds nothing, so that an index can match it. */
  comparable(text: Sql, isExact: boolean, collation?: string): Sql
  matchesText(text: Sql, mode: TextMode, patterns: string[]): Sql
  isOption(operand: Operand, values: string[]): Sql
  isBoolean(value: Sql, wanted: boolean): Sql

  asNumber(operand: Operand): Sql
  hasNumber(number: Sql): Sql
  number(value: Numeric): Sql
  /** As text, with no exponent and no zeros after the last decimal. */
  digits(number: Sql): Sql
  isAmongNumbers(number: Sql, values: Numeric[]): Sql

  /** For the storages that are not plain numbers. With `date` the interval is in wall days. */
  isDuring(operand: DateOperand, interval: Interval): Sql
  datePart(operand: DateOperand, part: DatePart, timeZone: string): Sql
  /** Compares a time of day with `HH:mm`. */
  compareTime(value: Sql, operator: '>=' | '<', time: string): Sql

  /** Tables for a FROM clause that give one row for each member of `list`, and that member. */
  members(list: Operand): { from: Sql; member: Sql }
  /** A test of overlap that an index can serve, if the storage has one. */
  overlaps?(list: Operand, values: string[], needsAll: boolean): Sql | undefined
}
