export type { FiltersFor } from './checks/filters.js'
export type { ColumnId } from './checks/names.js'
export { createColumnConfigHelper } from './columns/builder.js'
export type { ColumnConfigHelper } from './columns/builder-types.js'
export type {
  CellFormat,
  ColumnConfig,
  ColumnEditorProps,
  ColumnIcon,
  ColumnOption,
  CustomColumnType,
  CustomOperator,
  OptionLoader,
  OptionQuery,
} from './columns/config.js'
export {
  type ColumnsFromDataOptions,
  columnsFromData,
} from './columns/from-data/columns-from-data.js'
export type { DataIssue } from './columns/from-data/data-issue.js'
export { type ColumnSchema, columnsFromSchema } from './columns/schema.js'
export { toSchema } from './columns/to-schema.js'
export { createCellReader } from './engine/cell-reader.js'
export type { RowsOptions } from './engine/filter-index.js'
export { createFilterIndex, type FilterIndex } from './engine/filter-index.js'
export { filterRows } from './engine/predicate.js'
export { defineColumnType, defineOperator } from './extensions/define.js'
export { roughlyContains } from './extensions/roughly-contains.js'
export { createFilterRequest, type FilterRequestOptions } from './formats/create-request.js'
export { type FilterJSONNode, toFilterJSON } from './formats/filter-json.js'
export type { FilterLimits } from './formats/limits.js'
export type { ParseOptions } from './formats/parse-filters.js'
export type { QueryWords } from './formats/query/typed/typed-scope.js'
export { toQuery } from './formats/query/write-query.js'
export {
  type FilterRequestResult,
  type ReadRequestOptions,
  readFilterRequest,
} from './formats/read-request.js'
export type { ParsedFilters } from './formats/read-tree.js'
export type {
  ColumnSummary,
  HistogramBin,
  TableAnswer,
  TableParams,
  TableReply,
} from './formats/table/exchange.js'
export type { SortKey } from './formats/table/sort-text.js'
export type { FilterMatch } from './formats/top-level.js'
export type {
  Aggregate,
  ColumnDataType,
  ColumnValue,
  ConditionInput,
  FilterModel,
  FilterNode,
  FilterNodeInput,
  FilterPath,
  FiltersInput,
  FiltersState,
  FilterValue,
  FilterValueInput,
  VariableValue,
} from './model/filters.js'
export { FilterError, type FilterIssue } from './model/issue.js'
export { createHighlighter } from './plan/highlighter.js'
export type { FilterActions } from './store/actions.js'
export { createFilterStore } from './store/create-filter-store.js'
export type { ColumnRef, FilterChange, FilterCriteria, FilterTarget } from './store/criteria.js'
export type { Column } from './store/live-column.js'
export type { FilterSnapshot } from './store/snapshot.js'
export type { FilterStore } from './store/store.js'
export type { FilterOptions, FilterStrategy } from './store/store-options.js'
export type { RemovalSuggestion } from './store/suggest-removal.js'
export type { FilterContext, FilterSettings } from './values/context.js'
export { type DescribeOptions, describeFilters } from './wording/describe.js'
export { type ListedOperator, listOperators } from './wording/list-operators.js'
export type { FilterMessages } from './wording/messages.js'
export { parseFilters } from './wording/parse-filters.js'
