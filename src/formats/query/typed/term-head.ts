import type { ColumnSet } from '../../../columns/column-set.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { Problem } from '../../../model/problem.js'
import { SIGNS } from '../../phrases/operator-words.js'
import { type Scanner, SPACE, type Span } from '../scanner.js'
import { URL_TEXT } from './typed-values.js'

/** The start of a term that names a column. */
export interface Head {
  name: string
  column: ColumnConfig | Problem
  span: Span
}

const NAME = /[^\s():：<>=!≤≥≠]*/y
const MORE_NAME = / [^\s():：<>=!≤≥≠]+/y
export const COLON = /[:：]/y
export const SIGN = new RegExp(SIGNS, 'y')
const BEFORE_VALUES = new RegExp(`[:：]| *(?:${SIGNS})`, 'y')
const MAX_NAME_WORDS = 6

/** Whether a name that no column has was meant as one. `10:30`, `Re: invoice` and `a=b` were not. */
function wasMeantAsColumn(scanner: Scanner, name: string, problem: Problem): boolean {
  const isNear = problem.params.suggestion !== undefined
  if (scanner.peek(COLON)) {
    if (/^\d/.test(name) || scanner.peek(/.[:\\/]/y)) return false
    return isNear || !scanner.peek(/.(\s|$)/y)
  }
  return isNear || (/^\p{L}/u.test(name) && Boolean(scanner.peek(/ *[<>]=? *\d/y)))
}

/** Takes a column's name, of one word or several, if a colon or a sign follows it. */
export function takeHead(scanner: Scanner, columns: ColumnSet): Head | undefined {
  const start = scanner.at
  if (scanner.peek(URL_TEXT)) return undefined
  const first = scanner.word(NAME)
  for (
    let count = 1;
    count < MAX_NAME_WORDS && !first.quoted && !scanner.peek(BEFORE_VALUES);
    count++
  )
    if (!scanner.take(MORE_NAME)) break
  const name = first.quoted ? first.text : scanner.source.slice(start, scanner.at)
  const span: Span = [start, scanner.at]
  if ((name || first.quoted) && scanner.peek(BEFORE_VALUES)) {
    const column = columns.find(name)
    const isOneWord = scanner.at === first.span[1]
    const isQuotedName = first.quoted && scanner.peek(COLON)
    if (
      !(column instanceof Problem) ||
      isQuotedName ||
      (isOneWord && wasMeantAsColumn(scanner, name, column))
    ) {
      scanner.take(COLON) || scanner.take(SPACE)
      return { name, column, span }
    }
  }
  scanner.at = start
  return undefined
}

const VERB = / (is not|is) +| (not in|in) *(?=\()/iy

/** Takes the start of `status is not done` or `status in (a, b)`. Text columns are left to the search. */
export function takeWordedHead(
  scanner: Scanner,
  columns: ColumnSet,
): { column: ColumnConfig; isNegated: boolean } | undefined {
  const start = scanner.at
  scanner.take(NAME)
  for (let count = 1; count < MAX_NAME_WORDS && !scanner.peek(VERB); count++)
    scanner.take(MORE_NAME)
  const column = scanner.peek(VERB)
    ? columns.find(scanner.source.slice(start, scanner.at))
    : undefined
  if (column && !(column instanceof Problem) && column.type !== 'text')
    return { column, isNegated: /not/i.test(scanner.take(VERB)) }
  scanner.at = start
  return undefined
}
