import type { ColumnConfig } from '../../columns/config.js'
import { hasDates, hasOptions, isRelated } from '../../columns/settings.js'
import { checkLabels, fieldOf, mistake, optionsInside } from '../prepare.js'
import type { ClusterOptions, ElasticsearchField, ElasticsearchOptions } from './options.js'

type FieldType = NonNullable<ElasticsearchField['type']>

/** A field of the index. */
export interface IndexField {
  /** Its path in `_source`. */
  name: string
  /** What queries, sorts and aggregations name: a `text` field's keyword, or else the field itself. */
  indexed: string
  /** Nothing for a date, a boolean or a custom type. */
  type?: FieldType
  ignoreAbove?: number
  folded?: boolean
  /** Whether it is inside a `nested` field, where a script has no `_source`. */
  isNested?: boolean
  cluster: ClusterOptions
}

export interface StoredField extends IndexField, Pick<ElasticsearchField, 'storage' | 'parts'> {
  column: ColumnConfig
  label?: IndexField
  /** Of a related column: the fields of its columns. */
  inner?: StoredField[]
}

const STRINGS: FieldType[] = ['keyword', 'text', 'wildcard']
export const INTEGER_BITS: Partial<Record<FieldType, number>> = { long: 64, integer: 32, short: 16 }
const INTEGERS = /* @__PURE__ */ Object.keys(INTEGER_BITS) as FieldType[]
const STORAGES = ['date', 'instant', 'epoch-ms', 'epoch-s']

// As the engines map a string that they have not been told about.
const DYNAMIC_KEYWORD = /\.keyword$/
const DYNAMIC_IGNORE_ABOVE = 256

export const holdsStrings = ({ type }: IndexField): boolean => STRINGS.includes(type!)

export const hasLongCells = ({ ignoreAbove = Infinity }: IndexField): boolean =>
  ignoreAbove < Infinity

/** The first is the default. */
function typesFor(column: ColumnConfig): FieldType[] {
  if (hasOptions(column)) return [...STRINGS, ...INTEGERS]
  if (column.type === 'text' || column.type === 'time') return STRINGS
  return column.type === 'number' || column.type === 'numberRange' ? ['double', ...INTEGERS] : []
}

export function indexField(
  field: ElasticsearchField & { name: string },
  usualType: FieldType | undefined,
  cluster: ClusterOptions,
): IndexField {
  const name = field.name.replace(DYNAMIC_KEYWORD, '')
  const { type = name === field.name ? usualType : 'text', keyword = 'keyword', folded } = field
  if (type !== 'text')
    return { name, indexed: field.name, type, ignoreAbove: field.ignoreAbove, folded, cluster }
  const { ignoreAbove = DYNAMIC_IGNORE_ABOVE } = field
  return { name, indexed: `${name}.${keyword}`, type, ignoreAbove, folded, cluster }
}

function storageOf(column: ColumnConfig, { storage }: ElasticsearchField): StoredField['storage'] {
  if (!hasDates(column)) return undefined
  if (storage && !STORAGES.includes(storage))
    throw mistake(column, `has the storage "${storage}". Use one of: ${STORAGES.join(', ')}.`)
  if (storage || column.type === 'dateTime') return storage ?? 'instant'
  if ((column.cells?.timeZone ?? 'UTC') === 'UTC') return 'date'
  throw mistake(
    column,
    'has a zone of its own, so its field needs a storage: "date" for 2026-03-10, or "instant" for a midnight in that zone.',
  )
}

function checkCells(column: ColumnConfig): void {
  const setting = (['trim', 'separator', 'empty'] as const).find((name) => column.cells?.[name])
  if (!setting) return
  throw mistake(
    column,
    `has cells.${setting}, which a search engine cannot follow. Tidy the cells before they are indexed, and remove it.`,
  )
}

/** Throws for a field that the column cannot have. `prefix` is the path of the nested rows that it is in, with a dot. */
export function storedField(
  column: ColumnConfig,
  options: ElasticsearchOptions,
  prefix = '',
): StoredField {
  const field = fieldOf(options, column)
  const types = typesFor(column)
  checkCells(column)
  checkLabels(column, field.label)
  if (field.type && !types.includes(field.type)) {
    const advice = types.length > 0 ? `Use one of: ${types.join(', ')}.` : 'Leave it out.'
    throw mistake(column, `has the type "${field.type}" in its field. ${advice}`)
  }
  if ('join' in field) throw mistake(column, 'has a join, which only SQL has. Nest its rows.')
  if (field.folded !== undefined && typeof field.folded !== 'boolean')
    throw mistake(column, 'takes true or false for folded, which is about the field itself.')
  if (field.folded && (column.type !== 'text' || column.caseSensitive))
    throw mistake(column, 'is compared exactly, so its field cannot be folded.')
  if (field.label && column.type !== 'option')
    throw mistake(column, 'has a label in its field, which only an option column can have.')
  const name = prefix + field.name
  const isNested = prefix !== ''
  const { parts, label } = field
  return {
    ...indexField({ ...field, name }, types[0], options),
    isNested,
    column,
    storage: storageOf(column, field),
    parts:
      parts &&
      Object.fromEntries(Object.entries(parts).map(([part, path]) => [part, prefix + path])),
    label: label
      ? { ...indexField({ name: prefix + label }, 'keyword', options), isNested }
      : undefined,
    inner: isRelated(column)
      ? column.columns!.map((inner) =>
          storedField(inner, optionsInside(options, column), `${name}.`),
        )
      : undefined,
  }
}

export const fieldInside =
  ({ inner }: StoredField) =>
  (columnId: string): StoredField =>
    inner!.find(({ column }) => column.id === columnId)!

export const partOf = ({ name, parts }: StoredField, part: string): string =>
  parts?.[part] ?? `${name}.${part}`
