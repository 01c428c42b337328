import { scalarText } from '../value-kinds.js'
import { type Evidence, type Finding, mostly, someText } from './evidence.js'

// More than this is a long list to tick in, and the values are probably not categories.
const MAX_OPTIONS = 300
const MAX_LABEL_LENGTH = 80
const SHORT_LIST = 12
const SEPARATORS = [',', ';', '|']

const PHONE_NAME = /\b(phone|telephone|tel|mobile|fax)( number| no| ?\d)?$/
const PHONE = /^(\+\d[\d ()-]{7,}|\(\d{3}\) ?\d{3}[ -]\d{4}|\d{3}-\d{3}-\d{4})$/
const CODE_NAME = /\b(zip|zipcode|postcode|postal code|sort code)\b/

function mostlyMatch(evidence: Evidence, pattern: RegExp): boolean {
  return mostly(evidence, (cell) => pattern.test(scalarText(cell) ?? ''))
}

/** Digits that are not a quantity. */
export function findCode(evidence: Evidence): Finding | undefined {
  const phone = PHONE_NAME.test(evidence.name) ? /^[+(]*\d[\d ()./-]{6,}/ : PHONE
  if (mostlyMatch(evidence, phone)) return { type: 'text', format: 'phone' }
  if (!mostlyMatch(evidence, /^\d[\d -]*$/)) return undefined
  const isCode = CODE_NAME.test(evidence.name) || someText(evidence, (text) => /^0\d+$/.test(text))
  return isCode ? { type: 'text' } : undefined
}

export function findText(evidence: Evidence): Finding {
  if (mostlyMatch(evidence, /^[^\s@:/]+@[^\s@/]+\.\w+$/)) return { type: 'text', format: 'email' }
  if (mostlyMatch(evidence, /^https?:\/\/\S+$/)) return { type: 'text', format: 'url' }
  return findCode(evidence) ?? { type: 'text' }
}

const isLabelled = (cell: unknown): boolean => typeof cell === 'object' && 'label' in cell!

export function findOption(evidence: Evidence): Finding | undefined {
  const { tally, isChosen } = evidence
  const { size } = tally
  const found: Finding = { type: 'option', cells: { trim: true }, searchable: true }
  if (isChosen || mostly(evidence, isLabelled)) return found
  // A small table cannot show much repetition.
  const limit = Math.max(Math.min(SHORT_LIST, (size * 3) / 4), Math.min(MAX_OPTIONS, size / 2))
  const isLabel = (cell: unknown): boolean =>
    (scalarText(cell)?.length ?? Infinity) <= MAX_LABEL_LENGTH
  return tally.cells.length <= limit && mostly(evidence, isLabel) ? found : undefined
}

const membersIn = (cell: unknown, separator: string): string[] =>
  (scalarText(cell) ?? '').split(separator).map((member) => member.trim())

/** Whether every list is in alphabetical order, and some member is followed by different ones, as a town is not. */
function areSortedTags({ tally }: Evidence, separator: string): boolean {
  const followers = new Map<string, string>()
  let isCombined = false
  for (const cell of tally.cells) {
    const members = membersIn(cell, separator)
    for (const [index, next] of members.slice(1).entries()) {
      const member = members[index]!
      // Programs sort by character code, or as a dictionary does.
      if (member >= next && member.localeCompare(next, 'en') >= 0) return false
      if ((followers.get(member) ?? next) !== next) isCombined = true
      followers.set(member, next)
    }
  }
  return isCombined
}

/** In a list of tags, some tag comes both first and later. In "Paris, France" or "Smith, Ann", none does. */
function isListOfTags(evidence: Evidence, separator: string): boolean {
  const { tally } = evidence
  const [first, later] = [new Set<string>(), new Set<string>()]
  const lengths = new Set<number>()
  let rowsWithSeveral = 0
  for (const [place, cell] of tally.cells.entries()) {
    const members = membersIn(cell, separator)
    for (const [index, member] of members.entries()) (index === 0 ? first : later).add(member)
    lengths.add(members.length)
    if (members.length > 1) rowsWithSeveral += tally.rowsAt(place)
    const isTooLong = members.some((member) => member.length > MAX_LABEL_LENGTH / 2)
    if (isTooLong || first.size > MAX_OPTIONS || later.size > MAX_OPTIONS) return false
  }
  const inBoth = [...later].filter((member) => first.has(member)).length
  if (lengths.size < 2 || rowsWithSeveral < tally.size / 10 || inBoth === 0) return false
  // Sorting keeps the tags that are late in the alphabet from coming first.
  return inBoth >= later.size / 2 || areSortedTags(evidence, separator)
}

export function findList(evidence: Evidence): Finding | undefined {
  const list = { type: 'multiOption', searchable: true } as const
  const isList = (cell: unknown): boolean => Array.isArray(cell) || cell instanceof Set
  const separator = evidence.isChosen
    ? SEPARATORS.find((sign) => someText(evidence, (text) => text.includes(sign)))
    : SEPARATORS.find((sign) => isListOfTags(evidence, sign))
  if (separator) return { ...list, cells: { separator } }
  if (mostly(evidence, isList)) return { ...list, cells: { trim: true } }
  return evidence.isChosen ? { ...list, cells: { separator: ',' } } : undefined
}
