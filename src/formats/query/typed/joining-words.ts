/** The words that a locale puts between and around conditions, taken from the messages that print them. */
import { boundedCache } from '../../../model/bounded-cache.js'
import { escapeRegExp } from '../../../values/escape.js'
import { isSpacedLetter } from '../../phrases/leading-words.js'
import { type PhraseScope, templateIn } from '../../phrases/phrase.js'

/** Sticky patterns. */
export interface JoiningWords {
  and: RegExp
  or: RegExp
  /** What stands before a negated group, and what after one. */
  notBefore: RegExp
  notAfter: RegExp
  /** Follows what is switched off. */
  off: RegExp
  /** Between a column's name and its operator. */
  afterColumn: RegExp
  /** Text in the locale's quotes. */
  quoted: RegExp
  /** Between the values of a list: a comma, a word such as "or", and one such as "and". */
  comma: RegExp
  orInList: RegExp
  andInList: RegExp
  /** Where a value may end. */
  boundary: RegExp
}

const NEVER = '(?!)'
const COMMA = '[、，،;]|,(?!\\d)|(?<!\\d),'

/** Brackets are read as narrow ones. */
export const narrowed = (text: string): string => text.replaceAll('（', '(').replaceAll('）', ')')

/** The text before, between and after a message's placeholders. */
const literalsOf = (template: string): string[] => template.split(/\{\w+\}/)

/** A word of a language that has spaces must end where it was printed with one after it. */
function wordSource(literal = ''): string {
  const word = literal.trim()
  const mustEnd = isSpacedLetter(word.at(-1)) && /\s$/.test(literal)
  return word ? escapeRegExp(word) + (mustEnd ? '(?![^\\s("“„«])' : '') : NEVER
}

function inList(locale: string, options: Intl.ListFormatOptions, english: string): string {
  const [, literal] = new Intl.ListFormat(locale, options).formatToParts(['a', 'b'])
  return `(?:${wordSource(literal!.value.replace(/^[,、]/, ''))}|${english} )`
}

function findJoiningWords(scope: PhraseScope): JoiningWords {
  const locale = scope.locale ?? 'en'
  const literals = (key: Parameters<typeof templateIn>[1]): string[] =>
    literalsOf(templateIn(scope, key))
  const [and, or] = [literals('and')[1], literals('or')[1]].map(wordSource)
  const [notBefore, notAfter] = literals('not').map((text) => narrowed(text).replace(/[()]/, ''))
  const off = escapeRegExp(narrowed(literals('disabled')[1] ?? '').trim())
    .replace('\\(', '[(（]')
    .replace('\\)', '[)）]')
  const [open, close] = literals('quoted').map((text) => escapeRegExp(text).replace(/\s/, '\\s?'))
  const orInList = inList(locale, { type: 'disjunction' }, 'or')
  // Spanish has other words before some sounds.
  const [alsoOr, alsoAnd] = locale.startsWith('es') ? ['|u ', '|e '] : ['', '']
  const andInList = inList(locale, { type: 'conjunction' }, 'and')
  const unspaced = [and, or, off, orInList, andInList].filter((source) =>
    /[\u3000-\uffff]/.test(source!),
  )
  const boundary = ['$', '[\\s)]', '&&', '\\|\\|', COMMA, ...unspaced].join('|')
  const sticky = (source: string): RegExp => new RegExp(source, 'iy')
  return {
    and: sticky(and!),
    or: sticky(or!),
    notBefore: sticky(`${wordSource(notBefore)} *`),
    notAfter: sticky(wordSource(notAfter)),
    off: sticky(` ?${off || NEVER}`),
    afterColumn: sticky(`${escapeRegExp(literals('condition')[1]?.trim() ?? '')}\\s*`),
    quoted: sticky(`${open}([^]*?)${close}(?=${boundary})`),
    comma: sticky(`\\s*(?:${COMMA})\\s*`),
    orInList: sticky(`(?:${COMMA})?\\s*(?:${orInList}${alsoOr})\\s*`),
    andInList: sticky(`(?:${COMMA})?\\s*(?:${andInList}${alsoAnd})\\s*`),
    boundary: sticky(boundary),
  }
}

const KEYS = ['and', 'or', 'not', 'disabled', 'quoted', 'condition'] as const
const cached = /* @__PURE__ */ boundedCache<string, JoiningWords>(16)

export function joiningWords(scope: PhraseScope): JoiningWords {
  const key = [scope.locale, ...KEYS.map((name) => templateIn(scope, name))].join()
  return cached(key, () => findJoiningWords(scope))
}
