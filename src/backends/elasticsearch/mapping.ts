import type { AnyColumns } from '../../checks/checked.js'
import type { ColumnConfig } from '../../columns/config.js'
import { hasDates } from '../../columns/settings.js'
import type { CheckedBackEnd } from '../checked-options.js'
import { type CommonTableOptions, rowKeysOf } from '../table/options.js'
import { analysis, BLANKLESS, FOLDED } from './analysis.js'
import type { ElasticsearchOptions } from './options.js'
import { storedColumns } from './stored-columns.js'
import { holdsStrings, type IndexField, type StoredField } from './stored-field.js'

type MappingOptions = Pick<ElasticsearchOptions, 'fields'> & Pick<CommonTableOptions, 'rowKey'>

/** The body of the request that creates an index. */
export interface ElasticsearchMapping {
  settings: { analysis: object }
  mappings: object
}

function stringProperty(field: IndexField, normalizer: string): object {
  const { name, indexed, type, ignoreAbove = Infinity } = field
  const limit = ignoreAbove < Infinity && { ignore_above: ignoreAbove }
  if (type === 'wildcard') return { type, ...limit }
  const keyword = { type: 'keyword', normalizer, ...limit }
  if (indexed === name) return keyword
  return { type: 'text', fields: { [indexed.slice(name.length + 1)]: keyword } }
}

/** Nothing for a custom type, which is the app's to map. */
function propertyOf(stored: StoredField): object | undefined {
  const { column, type, storage } = stored
  const isFolded = column.type === 'text' && !column.caseSensitive
  if (holdsStrings(stored)) return stringProperty(stored, isFolded ? FOLDED : BLANKLESS)
  if (hasDates(column))
    return { type: 'date', ...(storage === 'epoch-s' && { format: 'epoch_second' }) }
  if (column.type === 'geo') return { type: 'geo_point' }
  return column.type === 'boolean' ? { type: 'boolean' } : type && { type }
}

function propertiesOf(stored: StoredField): [string, object][] {
  const { name, parts = { name }, label, inner } = stored
  if (inner) return [[name, { type: 'nested', properties: mapped(inner, `${name}.`) }]]
  const property = propertyOf(stored)
  const own = Object.values(parts).flatMap((path): [string, object][] =>
    property ? [[path, property]] : [],
  )
  return label ? [[label.name, stringProperty(label, BLANKLESS)], ...own] : own
}

/** `prefix` is the path of the nested rows that the fields are in. */
function mapped(fields: StoredField[], prefix = ''): object {
  const properties = new Map<string, object>()
  for (const [path, property] of fields.flatMap(propertiesOf)) {
    const key = path.slice(prefix.length)
    if (JSON.stringify(properties.get(key) ?? property) !== JSON.stringify(property))
      throw new Error(`filterbar: two columns need "${path}" mapped in different ways.`)
    properties.set(key, property)
  }
  return Object.fromEntries(properties)
}

/**
 * The settings and mappings of an index for these columns, in which text is folded as it is in the browser.
 *
 * @example
 * await client.indices.create({ index: 'logs', ...elasticsearchMapping(columns) })
 */
export function elasticsearchMapping<const TColumns extends AnyColumns = AnyColumns>(
  columns: TColumns,
  options?: CheckedBackEnd<MappingOptions, TColumns, object>,
): ElasticsearchMapping
export function elasticsearchMapping(
  columns: readonly ColumnConfig[],
  options: MappingOptions = {},
): ElasticsearchMapping {
  const stored = storedColumns(columns, options)
  const properties = mapped(columns.map(({ id }) => stored.field(id)))
  // A key may be a number or a string. Left to itself, a string would become text, which has no order.
  const keys = rowKeysOf(options).map((path, place) => ({
    [`filterbar_key_${place}`]: {
      path_match: path,
      match_mapping_type: 'string',
      mapping: { type: 'keyword' },
    },
  }))
  return {
    settings: { analysis: analysis() },
    mappings: { dynamic_templates: keys, properties },
  }
}
