import type { Span } from '../../formats/query/scanner.js'

export type PieceKind = 'column' | 'operator' | 'value' | 'keyword' | 'punctuation' | 'text'

export interface Piece {
  text: string
  kind: PieceKind
  start: number
  isFaulty?: boolean
}

// Unlike the parser, this takes any text, however unfinished.
const LEXEMES = /["“„«](?:\\.|[^"”“»\\])*["”“»\\]?|\s+|[(),:]|[<>]=?|=|[-~!]|[^\s(),:]+/gs

const KEYWORD = /^(and|or|not|&&|\|\|)$/i

/** Splits query text into pieces to colour. Together they are the text. */
export function piecesOf(source: string): Piece[] {
  let state: 'term' | 'values' | 'call' = 'term'
  let expectsValue = false
  return [...source.matchAll(LEXEMES)].map(({ 0: text, index: start }) => {
    const next = source[start + text.length]
    const isSpace = !text.trim()
    let kind: PieceKind = 'punctuation'
    if (isSpace) {
      if (state === 'values' && !expectsValue) state = 'term'
    } else if (text === '(') state = state === 'term' ? 'term' : 'call'
    else if (text === ')') state = 'term'
    else if (state === 'term') {
      if (text === ':') state = 'values'
      else if (KEYWORD.test(text) && next !== ':') kind = 'keyword'
      else if (/^[-~!]$/.test(text)) kind = 'operator'
      else kind = next === ':' ? 'column' : 'text'
    } else if (text !== ',') {
      kind =
        state === 'values' && expectsValue && (next === '(' || /^[<>=]/.test(text))
          ? 'operator'
          : 'value'
    }
    if (!isSpace) expectsValue = kind === 'operator' || (kind === 'punctuation' && state !== 'term')
    return { text, kind: isSpace ? 'text' : kind, start }
  })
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
export interface Slot {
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

export function slotAt(source: string, caret: number): Slot {
  const before = piecesOf(source).filter((piece) => piece.start < caret)
  const last = before.at(-1)
  const isWord =
    last?.text.trim() &&
    (last.kind === 'value' ||
      last.kind === 'text' ||
      last.kind === 'column' ||
      last.kind === 'keyword')
  const word = isWord ? before.pop() : undefined
  const slot: Slot = {
    siblings: [],
    typed: word ? unquoted(word.text.slice(0, caret - word.start)) : '',
    span: word ? [word.start, word.start + word.text.length] : [caret, caret],
    followsTerm:
      /[^\s(]\s+$/.test(source.slice(0, word?.start ?? caret)) &&
      !/(^|[\s(])(and|or|not|&&|\|\|)\s+$/i.test(source.slice(0, word?.start ?? caret)),
  }
  // A probe in the word's place shows whether the parser would take it as a value.
  const probe = piecesOf(`${source.slice(0, slot.span[0])}x`).at(-1)!
  if (probe.kind !== 'value') return slot
  const columnAt = before.findLastIndex((piece) => piece.kind === 'column')
  const term = before.slice(columnAt + 1)
  return {
    ...slot,
    columnName: unquoted(before[columnAt]?.text ?? ''),
    operator: term.find((piece) => piece.kind === 'operator')?.text,
    siblings: term.filter((piece) => piece.kind === 'value').map((piece) => unquoted(piece.text)),
  }
}
