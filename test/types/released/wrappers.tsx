import {
  type ColumnConfig,
  DataTableFilter,
  type DataTableFilterProps,
  type FilterHighlight,
  type FilterOptions,
  FilterPanel,
  type FiltersInput,
  useDataTableFilters,
} from 'filterbar'
import { forwardRef } from 'react'
import { base } from './issues'

export function useOwnOptions<TData, TOptions extends FilterOptions<TData>>(options: TOptions) {
  return useDataTableFilters<TData, TOptions['columnsConfig']>(options)
}

export function useHookOptions<TData, TColumns extends readonly ColumnConfig<TData>[]>(
  options: Parameters<typeof useDataTableFilters<TData, TColumns>>[0],
) {
  options.columnsConfig satisfies TColumns
  options.defaultFilters satisfies FiltersInput | undefined
  return useDataTableFilters<TData, TColumns>({ ...options, flat: true })
}

export const MockBar: typeof DataTableFilter = forwardRef<HTMLDivElement, DataTableFilterProps>(
  (props, ref) => <DataTableFilter {...props} ref={ref} />,
)
export const MockHighlight: typeof FilterHighlight = (props) => <b>{props.children}</b>
export const { propTypes } = DataTableFilter

export function Responsive({ isWide }: { isWide: boolean }) {
  const Filters = isWide ? FilterPanel : DataTableFilter
  return <Filters {...useDataTableFilters(base)} />
}
