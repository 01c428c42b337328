import { type ColumnSet, columnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { withLooseNames } from '../../columns/loose-names.js'
import { measureColumn } from '../../columns/measure.js'
import { isRelated } from '../../columns/settings.js'
import type { Span } from '../../formats/query/scanner.js'
import { Problem } from '../../model/problem.js'

export type PieceKind = 'column' | 'operator' | 'value' | 'keyword' | 'punctuation' | 'text'

/** What the text at some place is about. */
export interface Term {
  /** In braces, those of the related rows. */
  columns: ColumnSet
  column?: ColumnConfig
  /** After `count` or `sum(total)`: what the values are of. */
  measure?: ColumnConfig
}

export interface Piece {
  text: string
  kind: PieceKind
  start: number
  term: Term
  isFaulty?: boolean
}

// Unlike the parser, this takes any text, however unfinished.
const LEXEME =
  /["“„«](?:\\.|[^"”“»\\])*["”“»\\]?|\s+|[(),:]|[<>]=?|=|[-~!]|@\([^\s()]*\)[^\s(),:]*|[^\s(),:]+/sy
/** What follows a related column's colon, up to its brace or a measure's colon. */
const RELATED_HEAD = /\{|[a-z_]+(\([^\s(){}]*\))?(?=[{:])/iy

const KEYWORD = /^(and|or|not|&&|\|\|)$/i

function lexemeAt(pattern: RegExp, source: string, start: number): string | undefined {
  pattern.lastIndex = start
  return pattern.exec(source)?.[0]
}

/** Splits query text into pieces to colour. Together they are the text. A brace is text but after a related column. */
export function piecesOf(source: string, columns: ColumnSet = columnSet([])): Piece[] {
  const pieces: Piece[] = []
  /** The terms whose braces are open. */
  const outer: Term[] = []
  let term: Term = { columns: withLooseNames(columns) }
  let state: 'term' | 'values' | 'call' | 'related' = 'term'
  let expectsValue = false

  function takeRelated(text: string): PieceKind {
    if (text === '{') {
      outer.push(term)
      term = { columns: term.columns.inside(term.column!) }
      state = 'term'
    } else if (text === '}') {
      term = outer.pop()!
      state = 'related'
    } else if (text === ':') state = 'values'
    else {
      const [aggregate, of] = text.toLowerCase().split(/[()]/)
      const measure = measureColumn(term.column!, { aggregate, of }, term.columns)
      term = { ...term, measure: measure instanceof Problem ? undefined : measure }
      return 'keyword'
    }
    return 'punctuation'
  }

  function take(text: string, next: string | undefined): PieceKind {
    if (!text.trim()) {
      if (state === 'related' || (state === 'values' && !expectsValue)) state = 'term'
      return 'text'
    }
    if (text === '(') state = state === 'term' ? 'term' : 'call'
    else if (text === ')') state = 'term'
    else if (state === 'term') {
      if (text === ':') state = term.column && isRelated(term.column) ? 'related' : 'values'
      else if (KEYWORD.test(text) && next !== ':') return 'keyword'
      else if (/^[-~!]$/.test(text)) return 'operator'
      else {
        const column = next === ':' ? term.columns.find(unquoted(text)) : undefined
        term = { columns: term.columns, column: column instanceof Problem ? undefined : column }
        return column ? 'column' : 'text'
      }
    } else if (text !== ',') {
      const isOperator = state === 'values' && expectsValue && (next === '(' || /^[<>=]/.test(text))
      return isOperator ? 'operator' : 'value'
    }
    return 'punctuation'
  }

  const isIn = (name: typeof state): boolean => state === name
  for (let start = 0; start < source.length; ) {
    const lexeme = lexemeAt(LEXEME, source, start)!
    const closesAt = outer.length > 0 && !/^["“„«]/.test(lexeme) ? lexeme.indexOf('}') : -1
    const head =
      isIn('related') && (lexeme === ':' ? lexeme : lexemeAt(RELATED_HEAD, source, start))
    const text = head || (closesAt < 0 ? lexeme : lexeme.slice(0, closesAt || 1))
    const kind =
      head || closesAt === 0 ? takeRelated(text) : take(text, source[start + text.length])
    if (text.trim()) expectsValue = kind === 'operator' || (kind === 'punctuation' && !isIn('term'))
    pieces.push({ text, kind, start, term })
    start += text.length
  }
  return pieces
}

export function markFaults(pieces: Piece[], spans: Span[]): Piece[] {
  return pieces.map((piece) => ({
    ...piece,
    isFaulty: spans.some(
      ([from, to]) => piece.start < to && piece.start + piece.text.length > from,
    ),
  }))
}

/** What is being typed at the caret. */
export interface Slot extends Term {
  /** The column whose value this is; nothing at the start of a term. */
  columnName?: string
  /** The operator's name or symbol, if one has been typed. */
  operator?: string
  /** The values already in this term. */
  siblings: string[]
  /** The word up to the caret, without its quotes. */
  typed: string
  /** What a suggestion replaces. */
  span: Span
  /** Whether a whole term stands before this one, so that `OR` could follow. */
  followsTerm: boolean
}

const unquoted = (text: string): string =>
  /^["“„«]/.test(text)
    ? text
        .slice(1)
        .replace(/["”“»]$/, '')
        .replace(/\\(.)/gs, '$1')
    : text

export function slotAt(source: string, caret: number, columns: ColumnSet): Slot {
  const before = piecesOf(source, columns).filter((piece) => piece.start < caret)
  const last = before.at(-1)
  const isWord =
    last?.text.trim() &&
    (last.kind === 'value' ||
      last.kind === 'text' ||
      last.kind === 'column' ||
      last.kind === 'keyword')
  const word = isWord ? before.pop() : undefined
  // A probe in the word's place shows whether the parser would take it as a value.
  const probe = piecesOf(`${source.slice(0, word?.start ?? caret)}x`, columns).at(-1)!
  const slot: Slot = {
    ...probe.term,
    siblings: [],
    typed: word ? unquoted(word.text.slice(0, caret - word.start)) : '',
    span: word ? [word.start, word.start + word.text.length] : [caret, caret],
    followsTerm:
      /[^\s({]\s+$/.test(source.slice(0, word?.start ?? caret)) &&
      !/(^|[\s(])(and|or|not|&&|\|\|)\s+$/i.test(source.slice(0, word?.start ?? caret)),
  }
  if (probe.kind !== 'value') return slot
  const columnAt = before.findLastIndex((piece) => piece.kind === 'column')
  // A measure's values come after its own colon.
  const term = before.slice(
    slot.measure ? before.findLastIndex(({ text }) => text === ':') : columnAt + 1,
  )
  return {
    ...slot,
    columnName: unquoted(before[columnAt]?.text ?? ''),
    operator: term.find((piece) => piece.kind === 'operator')?.text,
    siblings: term.filter((piece) => piece.kind === 'value').map((piece) => unquoted(piece.text)),
  }
}
