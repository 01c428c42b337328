export type { FiltersFor } from './checks/filters.js'
export type { ColumnId } from './checks/names.js'
export { createColumnConfigHelper } from './columns/builder.js'
export type { ColumnConfigHelper } from './columns/builder-types.js'
export type {
  ColumnConfig,
  ColumnEditorProps,
  ColumnIcon,
  ColumnOption,
  CustomColumnType,
  CustomOperator,
  OptionLoader,
} from './columns/config.js'
export {
  type ColumnsFromDataOptions,
  columnsFromData,
} from './columns/from-data/columns-from-data.js'
export { type ColumnSchema, columnsFromSchema } from './columns/schema.js'
export { toSchema } from './columns/to-schema.js'
export { createCellReader } from './engine/cell-reader.js'
export { createFilterIndex, type FilterIndex } from './engine/filter-index.js'
export { filterRows } from './engine/predicate.js'
export { defineColumnType, defineOperator } from './extensions/define.js'
export { roughlyContains } from './extensions/roughly-contains.js'
export { createFilterRequest, type FilterRequestOptions } from './formats/create-request.js'
export { type FilterJSONNode, toFilterJSON } from './formats/filter-json.js'
export type { ParseOptions } from './formats/parse-filters.js'
export { toQuery } from './formats/query/write-query.js'
export {
  type FilterRequestResult,
  type ReadRequestOptions,
  readFilterRequest,
} from './formats/read-request.js'
export type { ParsedFilters } from './formats/read-tree.js'
export type { TableParams, TableReply } from './formats/table/exchange.js'
export type {
  ColumnDataType,
  ColumnValue,
  FilterModel,
  FilterNode,
  FilterPath,
  FiltersInput,
  FiltersState,
  FilterValue,
  VariableValue,
} from './model/filters.js'
export { FilterError, type FilterIssue } from './model/issue.js'
export { createHighlighter } from './plan/highlighter.js'
export type { FilterActions } from './store/actions.js'
export { createFilterStore } from './store/create-filter-store.js'
export type { Column } from './store/live-column.js'
export type { FilterSnapshot } from './store/snapshot.js'
export type { FilterStore } from './store/store.js'
export type { FilterOptions, FilterStrategy } from './store/store-options.js'
export type { RemovalSuggestion } from './store/suggest-removal.js'
export type { FilterContext } from './values/context.js'
export { type DescribeOptions, describeFilters } from './wording/describe.js'
export { type ListedOperator, listOperators } from './wording/list-operators.js'
export type { FilterMessages } from './wording/messages.js'
export { parseFilters } from './wording/parse-filters.js'
