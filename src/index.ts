export type { PartProps } from './components/base/part.js'
export { FilterBuilder, type FilterBuilderProps } from './components/builder/filter-builder.js'
export type { FilterProps } from './components/context/filter-props.js'
export type { FilterPopoverProps } from './components/context/popover-component.js'
export { DataTableFilter, type DataTableFilterProps } from './components/data-table-filter.js'
export { FilterPanel, type FilterPanelProps } from './components/panel/filter-panel.js'
export type { FilterToken } from './components/parts/filter-token.js'
/** The unstyled parts that the bar is made of. */
export * as Filter from './components/parts/index.js'
export { FilterSearch, type FilterSearchProps } from './components/search/filter-search.js'
export { CellFilter, type CellFilterProps } from './components/table/cell-filter.js'
export { ColumnFilter, type ColumnFilterProps } from './components/table/column-filter.js'
export { FilterHighlight, type FilterHighlightProps } from './components/table/filter-highlight.js'
export { FilterNoResults, type FilterNoResultsProps } from './components/table/filter-no-results.js'
export { FilterViews, type FilterViewsProps } from './components/views/filter-views.js'
export {
  type Aggregate,
  type CellFormat,
  type Column,
  type ColumnConfig,
  type ColumnConfigHelper,
  type ColumnDataType,
  type ColumnEditorProps,
  type ColumnIcon,
  type ColumnId,
  type ColumnOption,
  type ColumnRef,
  type ColumnSchema,
  type ColumnSummary,
  type ColumnsFromDataOptions,
  type ColumnValue,
  type ConditionInput,
  type CustomColumnType,
  type CustomOperator,
  columnsFromData,
  columnsFromSchema,
  createCellReader,
  createColumnConfigHelper,
  createFilterIndex,
  createFilterRequest,
  createFilterStore,
  createHighlighter,
  type DataIssue,
  type DescribeOptions,
  defineColumnType,
  defineOperator,
  describeFilters,
  type FilterActions,
  type FilterChange,
  type FilterContext,
  type FilterCriteria,
  FilterError,
  type FilterIndex,
  type FilterIssue,
  type FilterJSONNode,
  type FilterLimits,
  type FilterMatch,
  type FilterMessages,
  type FilterModel,
  type FilterNode,
  type FilterNodeInput,
  type FilterOptions,
  type FilterPath,
  type FilterRequestOptions,
  type FilterRequestResult,
  type FilterSettings,
  type FilterSnapshot,
  type FilterStore,
  type FilterStrategy,
  type FiltersFor,
  type FiltersInput,
  type FiltersState,
  type FilterTarget,
  type FilterValue,
  type FilterValueInput,
  filterRows,
  type HistogramBin,
  type ListedOperator,
  listOperators,
  type OptionLoader,
  type OptionQuery,
  type ParsedFilters,
  type ParseOptions,
  parseFilters,
  type QueryWords,
  type ReadRequestOptions,
  type RemovalSuggestion,
  type RowsOptions,
  readFilterRequest,
  roughlyContains,
  type SortKey,
  type TableAnswer,
  type TableParams,
  type TableReply,
  toFilterJSON,
  toQuery,
  toSchema,
  type VariableValue,
} from './core.js'
export type { TableSource } from './react/server-table/source.js'
export type {
  DescribedTableOptions,
  ServerTable,
  ServerTableOptions,
} from './react/server-table/types.js'
export { useServerTable } from './react/server-table/use-server-table.js'
export { useDataTableFilters } from './react/use-data-table-filters.js'
export type { SavedViewsOptions, ViewProblem } from './react/use-saved-views.js'
export { type SavedViews, useSavedViews } from './react/use-saved-views.js'
export type { ViewStorage } from './views/storage.js'
export type { SavedView } from './views/view-format.js'
