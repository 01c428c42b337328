import type { DateOperand } from '../../dialect.js'
import type { Sql } from '../../fragment.js'
import type { SqlOptions } from '../../options.js'
import type { Source } from '../sources.js'

/** A value of any SQL type, as text that a driver does not round, with the kind that it is read back as. */
export type ExactValue = [kind: string, text: string]

/** What databases say differently, and only a table needs. */
export interface TableDialect {
  /** How many of the ascending `edges` are at or below the number. */
  binOf(number: Sql, edges: number[]): Sql
  /** Where `avg` would round. */
  average?(number: Sql): Sql
  lowerCase(text: Sql, options: Pick<SqlOptions, 'collation' | 'functions'>): Sql

  /** Where a driver may round a long number: what to select for a value, and its digits if it is a number. */
  unrounded?(value: Sql): { value: Sql; digits?: Sql }
  /** Where a driver would read a timestamp in the wrong zone: what to select, and how to read that. */
  moment?(operand: DateOperand): { sql: Sql; read(cell: unknown): unknown } | undefined

  /** Where ORDER BY and `>` would disagree about a value: one in the same order, on which they agree. */
  comparable?(value: Sql, source: Source): Sql
  /** The two parts of an `ExactValue`. `source` is left out for a row's key. */
  writeExact(value: Sql, source: Source | undefined): { kind: Sql; text: Sql }
  readExact(value: ExactValue): Sql
  /** Whether an index can go straight to `(a, b) > (1, 2)`. */
  seeksPairs?: boolean
}
