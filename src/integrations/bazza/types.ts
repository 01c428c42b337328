import type { ColumnConfig, ColumnOption, OptionSource } from '../../columns/config.js'
import type { ColumnDataType, FilterModel } from '../../model/filters.js'
import type { FilterActions } from '../../store/actions.js'
import type { Column as AnyColumn, ComponentIcon } from '../../store/live-column.js'
import type { bazzaOperators } from './operators.js'

/** bazza/ui's name for `FilterActions`. */
export type DataTableFilterActions = FilterActions

/** A column whose icon is a component, as every column of bazza/ui's is. */
export type Column<
  TData = never,
  TType extends ColumnDataType = ColumnDataType,
  TValue = unknown,
> = Omit<AnyColumn<TData, TType, TValue>, 'icon'> & ComponentIcon

/** The names in `bazzaOperators`, by column type. */
export type FilterOperators = {
  [TType in keyof typeof bazzaOperators]: (typeof bazzaOperators)[TType][number]
}
/** bazza/ui's text operators. */
export type TextFilterOperator = FilterOperators['text']
/** bazza/ui's number operators. */
export type NumberFilterOperator = FilterOperators['number']
/** bazza/ui's date operators. */
export type DateFilterOperator = FilterOperators['date']
/** bazza/ui's option operators. */
export type OptionFilterOperator = FilterOperators['option']
/** bazza/ui's multiOption operators. */
export type MultiOptionFilterOperator = FilterOperators['multiOption']

/** The `values` of a condition on a column of this type. */
export type FilterValues<TType extends ColumnDataType> = FilterModel<TType>['values']

/** The column types that have options. */
export type OptionBasedColumnDataType = 'option' | 'multiOption'

/** An option as a list shows it. */
export interface ColumnOptionExtended extends ColumnOption {
  selected?: boolean
  count?: number
}

type IdsOf<TColumns extends readonly ColumnConfig[], TType> = Extract<
  TColumns[number],
  { type: TType }
>['id']

/** The ids of the option and multiOption columns in a list. */
export type OptionColumnIds<TColumns extends readonly ColumnConfig[]> = IdsOf<
  TColumns,
  OptionBasedColumnDataType
>
/** The ids of the number columns in a list. */
export type NumberColumnIds<TColumns extends readonly ColumnConfig[]> = IdsOf<TColumns, 'number'>

/** What the `accessor` step takes. */
export type TAccessorFn<TData, TValue = unknown> = (row: TData) => TValue
/** What the `transformOptionFn` step takes. */
export type TTransformOptionFn<TValue = unknown> = (source: OptionSource<TValue>) => ColumnOption
/** What the `orderFn` step takes. */
export type TOrderFn<TValue = unknown> = (
  a: OptionSource<TValue>,
  b: OptionSource<TValue>,
) => number
