import type { ColumnConfig } from '../../columns/config.js'
import { checkEmptyWords, checkLabels, fieldOf, mistake } from '../prepare.js'
import { hasMember, textOf, trimmed } from './expressions.js'
import type { MongoDocument, MongoField, MongoOptions } from './options.js'
import { NOT_BLANK } from './patterns.js'

export interface StoredField extends MongoField {
  column: ColumnConfig
  name: string
  part(name: string): string
}

const RANGE_PARTS: Record<string, string> = { low: '0', high: '1' }

export function storedField(column: ColumnConfig, options: MongoOptions): StoredField {
  const field = fieldOf(options, column)
  checkLabels(column, field.label)
  checkEmptyWords(column, field.storage)
  const name = field.name!
  const unsafe = [
    name,
    field.folded ?? name,
    field.label ?? name,
    ...Object.values(field.parts ?? {}),
  ].find((path) => /(^|\.)(\$|\.|$)|\0/.test(path))
  if (unsafe !== undefined)
    throw mistake(
      column,
      `has the path "${unsafe}", which MongoDB would not read as a field. Give it a name in fields.`,
    )
  return {
    ...field,
    column,
    name,
    part: (key) => field.parts?.[key] ?? `${name}.${RANGE_PARTS[key] ?? key}`,
  }
}

export const isVisible = (text: unknown): MongoDocument => ({
  $regexMatch: { input: text, regex: NOT_BLANK },
})

export function isEmptyWord(text: unknown, { cells }: ColumnConfig): MongoDocument {
  return { $in: [trimmed(text), { $literal: cells?.empty }] }
}

function storedMembers({ name, column }: StoredField): unknown {
  const value = `$${name}`
  if (column.type !== 'multiOption') return [value]
  const { separator, empty } = column.cells ?? {}
  const parts = separator ? { $split: [textOf(value), { $literal: separator }] } : []
  const ofText =
    separator && empty ? { $cond: [isEmptyWord(textOf(value), column), [], parts] } : parts
  return { $cond: [{ $isArray: [value] }, value, ofText] }
}

/** Whether options differ from what is stored, so that only `optionTexts` can be searched for them. */
export function isReadAsText({ cells }: ColumnConfig): boolean {
  return Boolean(cells?.trim || cells?.separator || cells?.empty)
}

/** The distinct members of a list, or the one value of an option, as text. Empty ones are none. */
export function optionTexts(stored: StoredField): MongoDocument {
  const { trim, separator, empty } = stored.column.cells ?? {}
  const text = trim || separator ? trimmed(textOf('$$member')) : textOf('$$member')
  const isFilled = isVisible('$$member')
  const cond = empty
    ? { $and: [isFilled, { $not: [isEmptyWord('$$member', stored.column)] }] }
    : isFilled
  const texts = { $map: { input: storedMembers(stored), as: 'member', in: text } }
  return { $setUnion: [{ $filter: { input: texts, as: 'member', cond } }] }
}

/** Whether any option passes a test of `$$member`. */
export function hasOptionsWhere(stored: StoredField, cond: unknown): MongoDocument {
  return hasMember(optionTexts(stored), cond)
}
