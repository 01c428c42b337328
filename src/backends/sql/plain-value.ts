import type { ColumnConfig } from '../../columns/config.js'
import { readMachineNumber } from '../../values/number.js'
import { holdsNumbers, isStorable } from '../stored-values.js'
import type { Dialect, Operand } from './dialect.js'
import { type Sql, sql } from './fragment.js'

/** Whether the SQL type could be text, and so hold a blank or a word. */
export function mayBeText(operand: Operand, { type }: ColumnConfig, dialect: Dialect): boolean {
  const isText = type === 'text' || type === 'option' || type === 'multiOption'
  if (dialect.hasDaysAndTimesAsText && (type === 'time' || operand.storage === 'date')) return true
  if (operand.storage === 'integer' || operand.storage === 'uuid')
    return operand.isFromJSON || dialect.name !== 'PostgreSQL'
  return isText || operand.storage === 'iso' || dialect.name === 'SQLite'
}

function isEmptyWord(operand: Operand, column: ColumnConfig, dialect: Dialect): Sql | undefined {
  const words = column.cells?.empty?.filter(isStorable) ?? []
  if (holdsNumbers(column, operand.storage) && !operand.isFromJSON) {
    const numbers = words.flatMap((word) => readMachineNumber(word) ?? [])
    return numbers.length > 0
      ? dialect.isAmongNumbers(dialect.asNumber(operand), numbers)
      : undefined
  }
  // A test for words that the type cannot hold would only keep an index from being used.
  const holdsWords = operand.isFromJSON || mayBeText(operand, column, dialect)
  const possible = holdsWords ? words : words.filter((word) => /\d/.test(word))
  if (possible.length === 0) return undefined
  return dialect.isOption({ sql: dialect.trimmed(operand.sql) }, possible)
}

/** NULL where the value is one of the column's words for nothing. */
export function withoutEmptyWords(operand: Operand, column: ColumnConfig, dialect: Dialect): Sql {
  const isEmpty = isEmptyWord(operand, column, dialect)
  return isEmpty ? sql`(CASE WHEN ${isEmpty} THEN NULL ELSE ${operand.sql} END)` : operand.sql
}

/** An option, or a member of a list, as the column's `cells` say to read it. */
export function plainOption(operand: Operand, column: ColumnConfig, dialect: Dialect): Sql {
  const { trim, separator } = column.cells ?? {}
  const value = withoutEmptyWords(operand, column, dialect)
  const isTyped =
    typeof operand.storage === 'object' || ['integer', 'uuid'].includes(`${operand.storage}`)
  return (trim || separator) && !isTyped ? dialect.trimmed(value) : value
}
