import type { ColumnDataType } from '../model/filters.js'
import type { ColumnConfig } from './config.js'

const OPTION_TYPES: ColumnDataType[] = ['option', 'multiOption']
const NUMBER_TYPES: ColumnDataType[] = ['number', 'numberRange']

/** Each setting of a column, with the types that have it; `null` means all. */
export const SETTINGS: Record<
  Exclude<keyof ColumnConfig, 'type' | 'customType'>,
  ColumnDataType[] | null
> = {
  id: null,
  accessor: null,
  displayName: null,
  icon: null,
  operators: null,
  extraOperators: null,
  formerIds: null,
  format: ['text', ...NUMBER_TYPES],
  options: OPTION_TYPES,
  transformOptionFn: OPTION_TYPES,
  orderFn: OPTION_TYPES,
  loadOptions: OPTION_TYPES,
  pluralName: OPTION_TYPES,
  editor: null,
  renderValue: null,
  min: NUMBER_TYPES,
  max: NUMBER_TYPES,
  caseSensitive: ['text'],
  searchable: ['text'],
}

export function hasOptions(column: { type: ColumnDataType }): boolean {
  return OPTION_TYPES.includes(column.type)
}

export function hasCounts(column: { type: ColumnDataType }): boolean {
  return hasOptions(column) || column.type === 'boolean'
}

/** Throws if a column has a setting of another type, which would otherwise do nothing. */
export function checkSettings(config: { id?: string; type: ColumnDataType }): void {
  for (const [name, types] of Object.entries(SETTINGS)) {
    if (Reflect.get(config, name) === undefined || !types || types.includes(config.type)) continue
    throw new Error(
      `filterbar: column "${config.id}" is of type ${config.type}, but ${name} is for ${types.join(' and ')} columns. Remove it, or change the type.`,
    )
  }
}
