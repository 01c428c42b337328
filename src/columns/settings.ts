import type { ColumnDataType } from '../model/filters.js'
import type { ColumnConfig } from './config.js'

const OPTION_TYPES: ColumnDataType[] = ['option', 'multiOption']

/** The settings of a column, each of which is a step of the builder. */
export const SETTINGS = [
  'id',
  'accessor',
  'cells',
  'displayName',
  'icon',
  'operators',
  'extraOperators',
  'formerIds',
  'format',
  'options',
  'transformOptionFn',
  'orderFn',
  'loadOptions',
  'pluralName',
  'editor',
  'renderValue',
  'min',
  'max',
  'fiscalYearStart',
  'caseSensitive',
  'searchable',
  'hidden',
  'section',
  'meta',
  'comparesWith',
  'toOne',
  'aggregates',
] as const satisfies (keyof ColumnConfig)[]

type Unlisted = Exclude<
  keyof ColumnConfig,
  'type' | 'customType' | 'columns' | 'optionOrder' | 'durationUnit' | (typeof SETTINGS)[number]
>

/** Fails to compile when `ColumnConfig` has a setting that the list lacks. */
export type NoneUnlisted<TName extends never = Unlisted> = TName

/** An app's own type may be called `related` too. */
export function isRelated(column: Pick<ColumnConfig, 'type' | 'customType'>): boolean {
  return column.type === 'related' && !column.customType
}

export function hasOptions(column: { type: ColumnDataType }): boolean {
  return OPTION_TYPES.includes(column.type)
}

export function hasDates(column: { type: ColumnDataType }): boolean {
  return column.type === 'date' || column.type === 'dateTime'
}

export function isSearched({ type, searchable }: ColumnConfig): boolean {
  return searchable ?? type === 'text'
}

export function hasCounts(column: { type: ColumnDataType }): boolean {
  return hasOptions(column) || column.type === 'boolean'
}

/** Throws if a column has a setting of another type, which would otherwise do nothing. */
export function checkSettings(config: { id?: string; type: ColumnDataType }): void {
  const numberTypes = ['number', 'numberRange']
  const typesWith: { [TName in keyof ColumnConfig]?: ColumnDataType[] } = {
    format: ['text', ...numberTypes],
    options: OPTION_TYPES,
    transformOptionFn: OPTION_TYPES,
    orderFn: OPTION_TYPES,
    optionOrder: OPTION_TYPES,
    loadOptions: OPTION_TYPES,
    pluralName: OPTION_TYPES,
    min: numberTypes,
    max: numberTypes,
    durationUnit: ['number'],
    fiscalYearStart: ['date', 'dateTime'],
    caseSensitive: ['text'],
    toOne: ['related'],
    aggregates: ['related'],
    searchable: ['text', 'number', ...OPTION_TYPES],
  }
  for (const [name, types] of Object.entries(typesWith)) {
    if (Reflect.get(config, name) === undefined || types.includes(config.type)) continue
    throw new Error(
      `filterbar: column "${config.id}" is of type ${config.type}, but ${name} is for ${types.join(' and ')} columns. Remove it, or change the type.`,
    )
  }
}
