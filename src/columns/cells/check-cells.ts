import { attempt } from '../../model/attempt.js'
import { isFields } from '../../model/fields.js'
import type { ColumnDataType } from '../../model/filters.js'
import { didYouMean } from '../../model/nearest-name.js'
import { isTimeZone } from '../../values/zone.js'
import type { CellFormat } from '../config.js'

interface Rule {
  /** Nothing where it suits every type. */
  types?: ColumnDataType[]
  isValid(value: unknown): unknown
  fix: string
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''
const isBoolean = (value: unknown): boolean => typeof value === 'boolean'

const RULES: Record<keyof CellFormat, Rule> = {
  locale: {
    types: ['number', 'numberRange', 'date', 'dateTime'],
    isValid: (value) => isText(value) && attempt(() => Intl.getCanonicalLocales(value)),
    fix: 'a tag such as "en-GB"',
  },
  timeZone: {
    types: ['date', 'dateTime'],
    isValid: (value) => isText(value) && isTimeZone(value),
    fix: 'an IANA name, such as "UTC"',
  },
  epoch: {
    types: ['date', 'dateTime'],
    isValid: (value) => value === 's' || value === 'ms',
    fix: '"s" or "ms"',
  },
  dayNumbers: { types: ['date', 'dateTime'], isValid: isBoolean, fix: 'true or false' },
  separator: { types: ['multiOption', 'numberRange'], isValid: isText, fix: 'text such as ","' },
  trim: { isValid: isBoolean, fix: 'true or false' },
  empty: {
    isValid: (value) => Array.isArray(value) && value.every((word) => typeof word === 'string'),
    fix: 'a list of strings, such as ["N/A"]',
  },
}

export function isForOtherTypes(key: string, type: ColumnDataType): boolean {
  return RULES[key as keyof CellFormat]?.types?.includes(type) === false
}

function faultOf(key: string, value: unknown, type: ColumnDataType): string | undefined {
  const keys = Object.keys(RULES)
  if (!keys.includes(key))
    return `is no setting. ${didYouMean(key, keys) ?? `Use any of: ${keys.join(', ')}.`}`
  const { types, isValid, fix } = RULES[key as keyof CellFormat]
  if (value === undefined) return undefined
  if (isForOtherTypes(key, type))
    return `is for ${types?.join(' and ')} columns. Remove it, or change the type.`
  return isValid(value) ? undefined : `is ${JSON.stringify(value)}. Use ${fix}.`
}

/** Throws for a setting that is misspelt, invalid or of another type, and so would read other values. */
export function checkCells(id: string, type: ColumnDataType, cells: unknown = {}): void {
  const start = `filterbar: in column "${id}", cells`
  if (!isFields(cells))
    throw new Error(
      `${start} is ${JSON.stringify(cells)}. Use an object, such as { locale: "de" }.`,
    )
  if (cells.epoch && cells.dayNumbers)
    throw new Error(`${start} has epoch and dayNumbers. Keep one.`)
  for (const [key, value] of Object.entries(cells)) {
    const fault = faultOf(key, value, type)
    if (fault) throw new Error(`${start}.${key} ${fault}`)
  }
}
