import { excerpt, Problem } from '../../../model/problem.js'
import { hasTwoReadings } from '../../phrases/notation.js'
import { groupsWithSpaces } from '../../phrases/number-list.js'
import type { Reading } from '../query-reader.js'
import type { Scanner, Word } from '../scanner.js'
import { typedOption } from './typed-option.js'
import type { Target } from './typed-value.js'

// In `Mar 45` or `yesterday 3pm`, the second word was meant for the date. It must not turn into a search.
const UNFINISHED_DATE =
  /^(?!today|now)\p{L}+ (\d\d?|last|next|this)$|^\S+ \d\d?(:\d\d| ?[ap]m)\S*$/iu
// Nor must the rest of `5 to lots` or `week before last`.
const GOES_ON = / +(?:to|until|till|through|ago|from|before|after|since|[-–—]|\.\.)(?!\S)/iy
// Each is a request to the column's loader.
const MAX_LOOKUPS = 6

type ReadWord = (word: Word, target: Target, longer?: string[]) => Reading | Problem

/** Whether more words are a part of the value, and do not merely fit it by chance. */
function mayExtend({ text }: Word, { operator, column, scope }: Target): boolean {
  if (operator.kind.name === 'option') {
    const saysEmpty = text === scope.vocabulary?.template('empty')
    return saysEmpty || typedOption(text, scope.knownOptions(column).options) !== undefined
  }
  // It may stand within a date, but at the end it is the Dutch "or".
  if (/ of$/i.test(text)) return false
  if (operator.kind.name !== 'number') return operator.kind.name !== 'text'
  // `points:5 100` is a number and then a search, unless spaces group digits.
  return !/\d [1-9]/.test(text) || groupsWithSpaces(column, scope)
}

/** "Bolt" may be an option, and "Bolt 3009" another that only the column's loader knows. */
function namesToLookUp(words: Word[], { operator, column, scope }: Target): string[] {
  const { wasAsked } = operator.kind.name === 'option' ? scope.knownOptions(column) : {}
  return words
    .slice(0, MAX_LOOKUPS)
    .map(({ text }) => text)
    .filter((name) => wasAsked?.(name) === false && !/\S:\S/.test(name))
}

/** Words that name several options, or have two readings, are still a value. */
export function namesValue(reading: Reading | Problem): boolean {
  return (
    !(reading instanceof Problem) || reading.reason === 'ambiguousOption' || hasTwoReadings(reading)
  )
}

/** Takes as many words as make a value: `in progress`, `last month`, `9:30 pm`. `words` has the shortest first. */
export function takeLongest(
  scanner: Scanner,
  words: Word[],
  target: Target,
  read: ReadWord,
): Reading | Problem {
  const kind = target.operator.kind.name
  const [first, ...longer] = words as [Word, ...Word[]]
  const texts = longer.map(({ text }) => text)
  const isValue = (word: Word): boolean => mayExtend(word, target) && namesValue(read(word, target))
  // Nor must the last number of `1h 30`.
  const isHalfLength = (word: Word): boolean => /\p{L} \d+$/u.test(word.text)
  const found =
    longer.findLast(isValue) ??
    (kind === 'date' ? longer.find(({ text }) => UNFINISHED_DATE.test(text)) : undefined) ??
    (target.column.durationUnit ? longer.slice(0, 1).find(isHalfLength) : undefined) ??
    first
  const rest = words.slice(words.indexOf(found) + 1)
  const goesOn =
    !['text', 'option', 'boolean'].includes(kind) && scanner.isAt(GOES_ON, found.span[1])
  const word = (goesOn && (rest[1] ?? rest[0])) || found
  scanner.at = word.span[1]
  const reading = read(word, target, word === first ? texts : [])
  const names = namesToLookUp(reading instanceof Problem ? [found, ...rest] : rest, target)
  if (names.length === 0) return reading
  const params = { value: excerpt(names[0]), columnId: target.column.id, unasked: names.join('\n') }
  return new Problem('unknownOption', params)
}

export const awaitsLoader = ({ params }: Pick<Problem, 'params'>): boolean => 'unasked' in params
