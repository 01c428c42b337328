import type { ColumnDataType } from '../../model/filters.js'
import { distinct } from '../../model/text-map.js'
import { minuteOfDay } from '../../values/clock-time.js'
import { UNREADABLE } from '../column-type.js'
import { hasOptions } from '../settings.js'
import { booleanType } from '../types/boolean.js'
import { type Evidence, type Finding, mostly } from './evidence.js'
import { findDate, findDayNumbers, findEpoch, hasDateName } from './find-date.js'
import { findDuration } from './find-duration.js'
import { findNumber } from './find-number.js'
import { findRange } from './find-range.js'
import { findCode, findList, findOption, findText } from './find-text.js'
import { Tally } from './tally.js'

type Finder = (evidence: Evidence) => Finding | undefined

const EMPTY_IN_TEXT = /^(#?N\/A|n\/a|NULL|null|\\N|NaN)$/
// Among text these may be values: NA is Namibia, and None may be the damage done.
const EMPTY_IN_VALUES =
  /^(#?n\/a|n\.?a\.?|null|nil|none|nan|nat|undefined|unknown|\\N|[-–—?.]{1,3}|#(DIV\/0|VALUE|REF|NUM)!)$/i
const MAX_WORD_LENGTH = 9
// What MySQL writes, with a time or none.
const NO_DATE = '0000-00-00'

function findBoolean({ name, tally }: Evidence): Finding | undefined {
  const values = new Set<unknown>()
  for (const cell of tally.cells) {
    values.add(booleanType.readCell(cell))
    if (values.has(UNREADABLE)) return undefined
  }
  const words = tally.cells.map((cell) => String(cell).toLowerCase())
  // A lone F may be a sex and a lone N a direction; 0 and 1 may be a count.
  const isFlag = words.every((word) => /^[01]$/.test(word))
    ? /^(is|has|can) /.test(name)
    : values.size === 2 || words.some((word) => /^(true|false|yes|y)$/.test(word))
  return isFlag ? { type: 'boolean', isComplete: true } : undefined
}

function findTime(evidence: Evidence): Finding | undefined {
  const isTime = (cell: unknown): boolean =>
    typeof cell === 'string' && minuteOfDay(cell) !== undefined
  return mostly(evidence, isTime) ? { type: 'time' } : undefined
}

const findAnyDate: Finder = (evidence) =>
  findEpoch(evidence) ?? findDayNumbers(evidence) ?? findDate(evidence)

/** Digits are a date only under a date's name: `1773135000` or `20260310`. */
const findNamedDate: Finder = (evidence) => {
  if (!hasDateName(evidence)) return undefined
  const isCompact = mostly(evidence, (cell) => typeof cell === 'string' && /^\d{8}$/.test(cell))
  return isCompact ? findDate(evidence) : findEpoch(evidence)
}

/** The evidence without its words for nothing, and those words. */
function withoutEmpty(evidence: Evidence, words: RegExp): [Evidence, string[]] {
  const isWord = (cell: unknown): cell is string =>
    typeof cell === 'string' &&
    ((cell.length <= MAX_WORD_LENGTH && words.test(cell)) ||
      cell.startsWith(NO_DATE) ||
      Boolean(evidence.empty?.includes(cell)))
  const empty = distinct(evidence.tally.cells.filter(isWord))
  if (empty.length === 0) return [evidence, empty]
  const tally = new Tally()
  evidence.tally.forEach((cell, rows) => {
    if (!isWord(cell)) tally.add(cell, rows)
  })
  return [{ ...evidence, tally }, empty]
}

/** The first finder to recognise the column settles it. */
const KINDS: { emptyWords: RegExp; finders: Finder[] }[] = [
  {
    emptyWords: EMPTY_IN_VALUES,
    finders: [findBoolean, findNamedDate, findCode, findNumber, findDuration, findTime, findDate],
  },
  { emptyWords: EMPTY_IN_TEXT, finders: [findList, findOption, findText] },
]

const FINDER_OF_TYPE: Record<string, Finder | undefined> = {
  number: (evidence) => findDuration(evidence) ?? findNumber(evidence),
  numberRange: findRange,
  date: findAnyDate,
  dateTime: findAnyDate,
  option: findOption,
  multiOption: findList,
  text: findText,
}

function withEmptyWords(finding: Finding, empty: string[]): Finding {
  return empty.length > 0 ? { ...finding, cells: { ...finding.cells, empty } } : finding
}

/** The settings for a column whose type the app chose. */
function findSettings(given: Evidence, type: ColumnDataType): Finding {
  const holdsText = type === 'text' || hasOptions({ type })
  const [evidence, empty] = withoutEmpty(given, holdsText ? EMPTY_IN_TEXT : EMPTY_IN_VALUES)
  const found = evidence.tally.size > 0 ? FINDER_OF_TYPE[type]?.(evidence) : undefined
  return withEmptyWords({ ...found, type }, empty)
}

/** Settles a column's type, unless one is given, and how its cells are written. */
export function findColumn(
  given: Pick<Evidence, 'name' | 'tally' | 'locale' | 'empty' | 'given'>,
  type: ColumnDataType | undefined,
): Finding {
  if (type) return findSettings({ ...given, isChosen: true }, type)
  for (const { emptyWords, finders } of KINDS) {
    const [evidence, empty] = withoutEmpty({ ...given, isChosen: false }, emptyWords)
    for (const find of evidence.tally.size > 0 ? finders : []) {
      const finding = find(evidence)
      if (finding) return withEmptyWords(finding, empty)
    }
  }
  return findSettings({ ...given, isChosen: true }, 'text')
}
