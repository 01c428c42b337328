export {
  dateFilterFn,
  multiOptionFilterFn,
  numberFilterFn,
  optionFilterFn,
  textFilterFn,
} from './filter-fns.js'
export { bazzaOperators } from './operators.js'
export type {
  Column,
  ColumnOptionExtended,
  DataTableFilterActions,
  DateFilterOperator,
  FilterOperators,
  FilterValues,
  MultiOptionFilterOperator,
  NumberColumnIds,
  NumberFilterOperator,
  OptionBasedColumnDataType,
  OptionColumnIds,
  OptionFilterOperator,
  TAccessorFn,
  TextFilterOperator,
  TOrderFn,
  TTransformOptionFn,
} from './types.js'
