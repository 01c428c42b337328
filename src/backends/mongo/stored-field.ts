import type { ColumnConfig } from '../../columns/config.js'
import { fieldOf, mistake } from '../prepare.js'
import type { MongoDocument, MongoField, MongoOptions } from './options.js'
import { NOT_BLANK } from './patterns.js'

export interface StoredField extends MongoField {
  column: ColumnConfig
  name: string
  part(name: string): string
}

const RANGE_PARTS: Record<string, string> = { low: '0', high: '1' }

export function storedField(column: ColumnConfig, options: MongoOptions): StoredField {
  const field = fieldOf(options, column.id)
  const name = field.name!
  const unsafe = [name, field.folded ?? name, ...Object.values(field.parts ?? {})].find((path) =>
    /(^|\.)(\$|\.|$)|\0/.test(path),
  )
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

/** The value at a path, in an aggregation expression, where `a.0` would not reach into an array. */
export function valueAt(path: string): unknown {
  const [, list, index] = /^(.*)\.(\d+)$/.exec(path) ?? []
  return list ? { $arrayElemAt: [`$${list}`, Number(index)] } : `$${path}`
}

/** The distinct members of a list, or the one value of an option, as text. Blank ones are none. */
export function optionTexts({ name, column }: StoredField): MongoDocument {
  const members =
    column.type === 'multiOption'
      ? { $cond: [{ $isArray: [`$${name}`] }, `$${name}`, []] }
      : [`$${name}`]
  const texts = { $map: { input: members, in: { $toString: { $ifNull: ['$$this', ''] } } } }
  return {
    $setUnion: [
      { $filter: { input: texts, cond: { $regexMatch: { input: '$$this', regex: NOT_BLANK } } } },
    ],
  }
}
