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
const COLON = /[:：]/y
export const SIGN = new RegExp(SIGNS, 'y')
export const BEFORE_VALUES = new RegExp(` *(?:[:：]|${SIGNS})`, 'y')
const MAX_NAME_WORDS = 6

/** Whether a name that no column has was meant as one. `10:30`, `Re: invoice` and `a=b` were not. */
function wasMeantAsColumn(scanner: Scanner, name: string, problem: Problem): boolean {
  const isNear = (): boolean => problem.params.suggestion !== undefined
  if (scanner.peek(COLON)) {
    if (/^\d/.test(name) || scanner.peek(/.[:\\/]/y)) return false
    return !scanner.peek(/.(\s|$)/y) || isNear()
  }
  return (/^\p{L}/u.test(name) && Boolean(scanner.peek(/ *[<>]=? *\d/y))) || isNear()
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
      scanner.take(SPACE)
      scanner.take(COLON)
      return { name, column, span }
    }
  }
  scanner.at = start
  return undefined
}

const VERB = / (is(?= )|(not )?in(?= *\()|(?=not ))/iy

/** Takes the start of `status is done`, `status not done` or `status not in (a, b)`. Text columns are left to the search. */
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
  if (column && !(column instanceof Problem) && column.type !== 'text') {
    const isNegated = /not/i.test(scanner.take(VERB))
    scanner.take(SPACE)
    return { column, isNegated }
  }
  scanner.at = start
  return undefined
}

/** Takes the longest run of words that names a column, or else one word. */
export function takeColumnName(scanner: Scanner, columns: ColumnSet): Head {
  const first = scanner.word(/[^\s()]*/y)
  const [start] = first.span
  let head: Head = { name: first.text, column: columns.find(first.text), span: first.span }
  for (let count = 1; count < MAX_NAME_WORDS && !first.quoted && scanner.take(MORE_NAME); count++) {
    const name = scanner.source.slice(start, scanner.at)
    const column = columns.find(name)
    if (!(column instanceof Problem)) head = { name, column, span: [start, scanner.at] }
  }
  scanner.at = head.span[1]
  return head
}
