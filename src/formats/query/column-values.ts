/** Another column as a value: `@due+3d`, or in the brackets of an operator's name, `@(due)+3d`. */
import type { ColumnSet } from '../../columns/column-set.js'
import type { Operator } from '../../columns/column-type.js'
import type { ColumnValue, ValueRef } from '../../model/filters.js'
import { Problem } from '../../model/problem.js'
import { QuerySyntaxError, type Scanner } from './scanner.js'

const OPENING = /[@$]\(/y
const BARE_ID = /[^\s(),]*/y
const PLUS = /[+-][^\s(),]*/y

/** The short form. In text and options, `@due` has always been those four characters. */
export function shortColumnValue(
  text: string,
  { kind, relation }: Operator,
  columns: ColumnSet,
): ColumnValue | undefined {
  if (!relation || !text.startsWith('@') || ['text', 'option'].includes(kind.name)) return undefined
  const isColumn = (name: string): boolean => !(columns.find(name) instanceof Problem)
  if (isColumn(text.slice(1))) return { column: text.slice(1) }
  const [, column, plus] = /^@(.*\S)([+-][\w.]+)$/.exec(text) ?? []
  return column !== undefined && isColumn(column) ? { column, plus } : undefined
}

/** The long form, or a variable such as `$(me)`, if one is at the scanner. */
export function takeRef(scanner: Scanner): ValueRef | undefined {
  const start = scanner.at
  if (!scanner.take(OPENING)) return undefined
  const { text: column } = scanner.word(BARE_ID)
  if (!scanner.takeChar(')')) throw new QuerySyntaxError('openBracket', [start + 1, scanner.at])
  return scanner.source[start] === '$' ? { variable: column } : { column, plus: scanner.take(PLUS) }
}

export function plusText({ plus }: ColumnValue): string {
  return plus === undefined ? '' : `+${plus}`.replace('+-', '-')
}
