import type { FilterPath, ValueRef } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { excerpt, Problem, type Reason } from '../../model/problem.js'

export type Span = [start: number, end: number]

/** A value, an id or a search word, as it was written. */
export interface Word {
  text: string
  quoted: boolean
  /** In place of the text, for `@(column)` or `$(variable)`. */
  ref?: ValueRef
  span: Span
}

/** Ends the reading of a query. */
export class QuerySyntaxError extends Problem {
  readonly span: Span

  /** @internal */
  constructor(reason: Reason, span: Span, value = '') {
    super(reason, { position: span[0] + 1, value: excerpt(value) }, 'syntax')
    this.span = span
  }

  override at(path: FilterPath): FilterIssue {
    return { ...super.at(path), span: this.span }
  }
}

export const SPACE = /[\s\u200b]*/y
const CLOSING_QUOTES: Record<string, string> = {
  '"': '"',
  '“': '”“"',
  '”': '”"',
  '„': '“”"',
  '«': '»',
}

/** A place in some query text. The patterns that it takes must be sticky. */
export class Scanner {
  at = 0
  readonly source: string

  constructor(source: string) {
    this.source = source
  }

  get isAtEnd(): boolean {
    return this.at >= this.source.length
  }

  peek(pattern: RegExp): string {
    pattern.lastIndex = this.at
    return pattern.exec(this.source)?.[0] ?? ''
  }

  /** For a pattern that may match no text. */
  isAt(pattern: RegExp, at = this.at): boolean {
    pattern.lastIndex = at
    return pattern.test(this.source)
  }

  take(pattern: RegExp): string {
    const text = this.peek(pattern)
    this.at += text.length
    return text
  }

  takeChar(char: string): boolean {
    if (this.source[this.at] !== char) return false
    this.at++
    return true
  }

  /** Quoted text, or else what `bare` matches. */
  word(bare: RegExp): Word {
    const { source, at: start } = this
    const closers = CLOSING_QUOTES[source[start] ?? '']
    if (!closers) return { text: this.take(bare), quoted: false, span: [start, this.at] }
    let text = ''
    for (this.at++; !closers.includes(source[this.at] ?? closers); this.at++) {
      if (source[this.at] === '\\') this.at++
      text += source[this.at] ?? ''
    }
    if (this.isAtEnd) throw new QuerySyntaxError('openQuote', [start, source.length])
    this.at++
    return { text, quoted: true, span: [start, this.at] }
  }
}
