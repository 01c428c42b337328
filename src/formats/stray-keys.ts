import { typeNames } from '../columns/column-types.js'
import type { ColumnConfig } from '../columns/config.js'
import { excerpt, Problem } from '../model/problem.js'
import { plainName } from './plain-name.js'

const LABELS = ['id', 'filterid', 'key', 'label']

/** Switches that change which rows match, each with the value at which it does nothing. */
const SWITCHES = new Map([
  ['not', false],
  ['negate', false],
  ['negated', false],
  ['invert', false],
  ['inverted', false],
  ['exclude', false],
  ['disabled', false],
  ['muted', false],
  ['fuzzy', false],
  ['regex', false],
  ['enabled', true],
  ['active', true],
])

/** Most tools keep the column's type under these, but some keep the operator there. */
const TYPE_KEYS = ['type', 'datatype', 'variant']
const DATA_TYPES = [
  ...typeNames.map(plainName),
  ...['string', 'int', 'integer', 'float', 'decimal', 'numeric', 'bool', 'timestamp', 'uuid'],
  ...['enum', 'select', 'multiselect', 'array', 'email', 'url', 'tel'],
]
const LOGIC_WORDS = ['and', 'or', 'xor', 'nor', 'nand', 'not', 'all', 'any', 'none', 'exclude']

export const isLogicWord = (value: unknown): boolean =>
  typeof value === 'string' && LOGIC_WORDS.includes(plainName(value))

/** `implied` is the column of a condition that names no operator. */
function namesOnlyAType(value: unknown, implied: ColumnConfig | undefined): boolean {
  const name = excerpt(value)
  if (implied) return name === implied.type || DATA_TYPES.includes(plainName(name))
  return !isLogicWord(name)
}

/** Whether a key that no reader has a use for is known to say nothing about which rows match. */
export function isHarmless(key: string, value: unknown, implied?: ColumnConfig): boolean {
  const name = plainName(key)
  if (value === undefined || value === null || LABELS.includes(name)) return true
  if (TYPE_KEYS.includes(name)) return namesOnlyAType(value, implied)
  // react-querybuilder's place in its tree. Text there would be a path into the cell.
  if (name === 'path') return Array.isArray(value) && value.every(Number.isInteger)
  return SWITCHES.get(name) === value
}

/** Whether some tool is known to change the meaning of a node with this key. */
export function isKnownSetting(key: string): boolean {
  return SWITCHES.has(plainName(key)) || TYPE_KEYS.includes(plainName(key))
}

export function unsupportedKey(key: string): Problem {
  return new Problem('unsupportedSetting', { value: excerpt(key) }, 'unknown-operator')
}
