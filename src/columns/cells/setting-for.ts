import { excerpt } from '../../model/problem.js'
import type { ResolvedContext } from '../../values/context.js'
import { UNREADABLE } from '../column-type.js'
import { typeOf } from '../column-types.js'
import type { ColumnConfig } from '../config.js'
import { hasDates, hasOptions } from '../settings.js'

/** Between them, both day orders, both decimal signs, and the commonest names of months. */
export const SAMPLE_LOCALES = ['en-US', 'en-GB', 'de', 'fr', 'es', 'it', 'pt', 'nl']

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`

export const cellsStep = (key: string, value: string): string =>
  `.cells({ ${key}: ${quoted(value)} })`

/** One locale for each way in which the text can be read. */
function localesFor(text: string, column: ColumnConfig, context: ResolvedContext): string[] {
  const byValue = new Map<unknown, string>()
  for (const locale of SAMPLE_LOCALES) {
    const value = typeOf(column).readCell(text, { ...column, cells: { locale } }, context)
    if (value !== UNREADABLE && !byValue.has(value)) byValue.set(value, locale)
  }
  return [...byValue.values()]
}

function stepsFor(cell: unknown, column: ColumnConfig, context: ResolvedContext): string[] {
  const { type, customType } = column
  if (typeof cell !== 'string' && typeof cell !== 'number') {
    const isOption = hasOptions(column) && Array.isArray(cell) === (type === 'multiOption')
    return isOption ? ['.transformOptionFn()'] : []
  }
  const text = `${cell}`.trim()
  if (type === 'multiOption') return [cellsStep('separator', /[,;|]/.exec(text)?.[0] ?? ',')]
  if (!/\p{Nd}/u.test(text)) {
    const asEmpty = `.cells({ empty: [${quoted(excerpt(text))}] })`
    // There, a word may well be a value.
    return type === 'boolean' || customType ? [asEmpty, '.accessor()'] : [asEmpty]
  }
  if (hasDates(column) && /^\d{9,13}(\.\d+)?$/.test(text))
    return [cellsStep('epoch', Number(text) < 1e11 ? 's' : 'ms')]
  if (hasDates(column) && /^\d{5}(\.\d+)?$/.test(text)) return ['.cells({ dayNumbers: true })']
  if (customType) return []
  return localesFor(text, column, context).map((locale) => cellsStep('locale', locale))
}

/** The builder step that would read a cell, or the steps to choose from. It is code, so it is not translated. */
export function settingFor(cell: unknown, column: ColumnConfig, context: ResolvedContext): string {
  return stepsFor(cell, column, context).join(' / ') || '.accessor()'
}
