// Programs that work at run time, and so must compile.
import type { OnChangeFn, SortingState } from '@tanstack/react-table'
import {
  CellFilter,
  type Column,
  type ColumnConfig,
  ColumnFilter,
  type ColumnId,
  columnsFromData,
  columnsFromSchema,
  createColumnConfigHelper,
  createFilterIndex,
  createFilterStore,
  DataTableFilter,
  type DataTableFilterProps,
  Filter,
  type FilterActions,
  FilterHighlight,
  type FilterIndex,
  type FilterOptions,
  FilterPanel,
  type FilterSnapshot,
  type FilterStore,
  type FiltersFor,
  type FiltersInput,
  type FiltersState,
  type FilterValue,
  filterRows,
  type ServerTable,
  useDataTableFilters,
  useSavedViews,
  useServerTable,
} from 'filterbar'
import type { DataTableFilterActions } from 'filterbar/bazza'
import { useUrlFilters, useUrlTable } from 'filterbar/nuqs'
import { Editor, Panel, useEditor, useToken } from 'filterbar/parts'
import { matches } from 'filterbar/regex'
import { createTSTOptions } from 'filterbar/tanstack'
import { type ComponentProps, createElement, lazy, memo, useMemo, useRef } from 'react'
import { type Columns, col, columns, data, type Order } from './orders'

declare const text: string
declare const texts: string[]
declare const values: FilterValue[]
declare const state: FiltersState
declare const input: FiltersInput
declare const key: keyof Order
declare const branded: string & { brand: true }
declare const isOn: boolean
const untyped = JSON.parse('')
const base = { data, columnsConfig: columns }

enum Status {
  Open = 'open',
}

export function useLiterals() {
  const { actions, has, count } = useDataTableFilters(base)
  actions.setFilterValue('status', ['open', Status.Open, '', null, undefined])
  actions.setFilterValue('state', ['paid'])
  actions.setFilterValue('country', ['DE', 'not declared', 5])
  actions.setFilterValue('total', [1, '12.50', 9007199254740993n, null])
  actions.setFilterValue('paid', [{ column: 'total', plus: -5 }, { variable: 'limit' }])
  actions.setFilterValue('isGift', [true, 'Yes', 0])
  actions.setFilterValue('placed', [new Date(), 'today', 2026])
  actions.setFilterValue('tags', [1, 3])
  actions.setFilterValue('place', [52, 13, 500])
  actions.setFilterValue('title', ['a', 5])
  actions.setFilterValue('*', ['a'])
  actions.setFilterValue(columns[5], [1])
  actions.setFilterOperator('total', 'is greater than')
  actions.setFilterOperator('total', 'greater_than')
  actions.setFilterOperator('total', 'not_equals')
  actions.setFilterOperator('total', 'Is Between')
  actions.setFilterOperator('placed', 'not_in_last')
  actions.setFilterOperator('status', 'is_not_any_of')
  actions.setFilterOperator('country', 'is any of')
  actions.setFilterOperator('title', 'does not match')
  actions.setFilterOperator('title', 'not_matches')
  actions.setFilterOperator('serial', 'is_multiple_of')
  actions.setFilterOperator('serial', 'not_multiple')
  actions.setFilterOperator('place', 'is near')
  actions.setFilterOperator('place', 'in_box')
  actions.setFilterOperator('place', 'is empty')
  actions.setFilterOperator('lines', 'none')
  // The column's first condition may have an aggregate.
  actions.setFilterOperator('lines', 'is greater than')
  actions.add({ column: 'status', operator: 'is not', value: 'void' }, [0])
  actions.add({ and: [{ not: { columnId: 'tags', operator: 'include', values: ['a'] } }] })
  actions.update([0, 1], { operator: 'contains', values: ['a'], disabled: true })
  actions.update({ column: 'lines' }, { where: [{ columnId: 'sku', values: ['a'] }] })
  actions.remove({ operator: 'is empty' })
  actions.remove({})
  actions.setFilters([])
  actions.setFilters((current) => current.slice(1))
  actions.setFilters((current) => [...current, { columnId: 'total', values: [1] }])
  has({ column: 'status', value: 'open' })
  count([
    { columnId: 'lines', operator: 'has none where', where: [{ columnId: '*', values: ['a'] }] },
    { columnId: 'lines', aggregate: 'count', operator: 'is greater than', values: [2] },
    { columnId: 'lines', aggregate: 'max', of: 'shipped', operator: 'before', values: ['today'] },
  ])
}

export function useWideTypes<TId extends string, TFilters extends FiltersInput>(
  id: TId,
  generic: TFilters,
) {
  const filter = useDataTableFilters({ ...base, filters: state, onFiltersChange: (next) => next })
  const { actions } = filter
  for (const column of [text, key, branded, filter.columns[0]!]) actions.removeFilter(column)
  actions.removeFilter(key)
  actions.removeFilter(branded)
  actions.removeFilter(`custom.${text}`)
  actions.setFilterValue(id, [id])
  actions.setFilterValue('status', [id, text])
  actions.setFilterValue('total', values)
  actions.setFilterValue('status', texts)
  actions.setFilterValue('total', isOn ? [1] : values)
  actions.setFilterValue(untyped, untyped)
  actions.setFilterValue('total', [untyped])
  actions.setFilterOperator('total', text)
  actions.setFilterOperator(text, 'is')
  actions.add(state[0]!)
  actions.add(untyped)
  actions.add({ columnId: id, operator: id, values: [id] })
  actions.setFilters(generic)
  actions.setFilters(untyped)
  actions.setFilters(isOn ? [{ columnId: 'total' }] : state)
  actions.setFilters([...state, { columnId: 'total' }, ...input])
  actions.setFilters([isOn ? { or: [] } : { columnId: 'total' }])
  actions.setFilters(texts.map((of) => ({ columnId: 'lines', aggregate: 'sum', of })))
  actions.setFilters((current) => (isOn ? current : [{ columnId: 'total' }]))
  texts.forEach(actions.removeFilter)
  useDataTableFilters({ ...base, defaultFilters: generic, lockedFilters: untyped })
  useDataTableFilters({ ...base, lockedFilters: isOn ? [{ columnId: 'total' }] : input })
  useDataTableFilters({ ...base, lockedFilters: isOn ? [{ columnId: 'total' }] : undefined })
  useDataTableFilters({
    ...base,
    lockedFilters: useMemo(() => [{ columnId: 'lines', aggregate: 'count', values: [1] }], []),
    getSubRows: (row) => (row.isGift ? data : undefined),
    ...useUrlFilters(columns, { defaultFilters: 'status:open' }),
  })
  useDataTableFilters<Order, Columns>({ ...base, defaultFilters: state })
  useServerTable({ source: '/a', columnsConfig: columns, ...useUrlTable(columns) })
  // A route may sort by names that are no columns.
  useServerTable({ source: '/a', columnsConfig: columns, defaultSort: '-rank,id,total' })
  useServerTable({ source: '/a', columnsConfig: columns, defaultSort: text })
  filterRows<Order>(data, state, columns)
  return <DataTableFilter {...filter} pinned={isOn ? ['total'] : texts} />
}

export function useSorting<TId extends string>(sorting: SortingState, id: TId) {
  const { setSorting } = useServerTable({ source: '/a', columnsConfig: columns })
  setSorting satisfies OnChangeFn<SortingState>
  setSorting(sorting)
  setSorting([])
  setSorting(untyped)
  setSorting(['total', 'rank'].map((name) => ({ id: name, desc: true })))
  setSorting([{ id: 'total', desc: isOn }, { id: 'rank', desc: true }, ...sorting])
  setSorting([
    { id, desc: true },
    { id: text, desc: true },
    { id: key, desc: true },
  ])
  setSorting(isOn ? [{ id: 'total', desc: true }] : [])
  setSorting((last) => (isOn ? last.slice(1) : [...last, { id: 'id', desc: true }]))
  useServerTable({ source: '/a' }).setSorting([{ id: 'any', desc: true }])
}

export function useUnknownColumns(configs: ColumnConfig<Order>[]) {
  const defaultFilters = [{ columnId: 'any', operator: 'other', values: [true] }] as const
  useDataTableFilters({ data, columnsConfig: configs, defaultFilters }).actions.removeFilter('any')
  useDataTableFilters({ data, columnsConfig: columnsFromSchema([]), defaultFilters })
  useDataTableFilters({ data, columnsConfig: columnsFromData(data), defaultFilters })
  useDataTableFilters({ data, columnsConfig: [...columns, ...configs], defaultFilters })
  useDataTableFilters({ data, columnsConfig: [], defaultFilters })
  useDataTableFilters({ data, columnsConfig: untyped, defaultFilters })
  const either = isOn ? ([columns[0]] as const) : ([columns[5]] as const)
  useDataTableFilters({ data, columnsConfig: either }).actions.removeFilter('total')
}

export function useAnyColumns<TData, TColumns extends readonly ColumnConfig<TData>[]>(
  options: FilterOptions<TData, TColumns>,
) {
  useDataTableFilters<TData, TColumns>(options)
  const filter = useDataTableFilters<TData, TColumns>({
    ...options,
    lockedFilters: [{ columnId: 'org', values: [1] }],
  })
  filter.actions.setFilterValue('org', [1])
  filter.actions.setFilters((current) => [...current, { columnId: 'org' }])
  filterRows(filter.filteredData, [{ columnId: 'org' }], options.columnsConfig)
  useUrlFilters(options.columnsConfig, { defaultFilters: [{ columnId: 'org' }] })
  return <DataTableFilter {...filter} pinned={['org']} />
}

export function useAnyRow<TRow extends { kind: string }>(rows: TRow[]) {
  const helper = createColumnConfigHelper<TRow>()
  const kind = helper.option().id('kind')
  const columnsConfig = [kind.accessor((row): string => row.kind).build()] as const
  useDataTableFilters({ data: rows, columnsConfig }).actions.setFilterValue('kind', ['a'])
}

function Toolbar<TColumns extends readonly ColumnConfig[]>(props: {
  actions: FilterActions<TColumns>
  column: ColumnId<TColumns>
}) {
  props.actions.removeFilter(props.column)
  props.actions satisfies FilterActions
  return <ColumnFilter {...props} />
}

export function useAsUntyped(other: FilterSnapshot<Order>) {
  let filter = useDataTableFilters(base)
  filter satisfies FilterSnapshot<Order>
  filter.actions satisfies FilterActions
  filter.actions satisfies DataTableFilterActions
  filter.columns satisfies Column<Order>[]
  ;({ ...filter, actions: { ...filter.actions } }) satisfies FilterSnapshot<Order>
  createFilterStore(base) satisfies FilterStore<Order>
  createFilterIndex(data, columns) satisfies FilterIndex<Order>
  useServerTable({ source: '/a', columnsConfig: columns }) satisfies ServerTable<Order>
  useSavedViews(filter.actions, { storage: 'a' })
  createTSTOptions(filter)
  const narrow = useDataTableFilters({ data, columnsConfig: [columns[5]] })
  for (const { actions } of [filter, narrow, other]) actions.setFilterValue('total', [1])
  filter = other
}

export function useSpreadOptions<TData, TColumns extends readonly ColumnConfig<TData>[]>(
  options: FilterOptions<TData, TColumns>,
) {
  createFilterStore(options).setOptions(options)
  return useDataTableFilters({ ...options, flat: true, onFiltersChange: (next) => next.length })
}

const Memoised = memo(DataTableFilter)
const Lazy = lazy(async () => ({ default: DataTableFilter }))
const presets = [{ label: 'Big', filters: [{ columnId: 'total', values: [100] }] }]
const open = [{ columnId: 'status', values: ['open'] }] satisfies FiltersFor<Columns>

export function Components(props: DataTableFilterProps & ComponentProps<typeof DataTableFilter>) {
  const filter = useDataTableFilters({ ...base, defaultFilters: open })
  const { actions } = filter
  const ref = useRef<HTMLDivElement>(null)
  const wrapped: FilterActions = {
    ...actions,
    setFilterValue: (column, given) =>
      actions.setFilterValue(typeof column === 'string' ? column : column.id, given.slice(1)),
    setFilters(next) {
      const resolved = typeof next === 'function' ? next(state) : next
      actions.setFilters(resolved.slice(1))
    },
  }
  const editor = useEditor<Columns, 'total'>()
  editor.setOperator(editor.operators[0]!.name)
  editor.setValues([1, 2], 'is between')
  useEditor().setValues([true], 'any')
  const token = useToken<Columns>()
  token.setColumn('total')
  token.setColumn(token.columns[0]!.id)
  token.setOperator('is multiple of')
  token.setOperator(token.operators[0]!.name)
  useToken().setColumn('any')
  DataTableFilter.displayName satisfies string | undefined
  return (
    <>
      <DataTableFilter {...props} />
      <DataTableFilter {...filter} ref={ref} pinned={['status', 'state']} presets={presets} />
      <DataTableFilter {...filter} presets={[{ label: 'A', filters: [{ columnId: 'total' }] }]} />
      <DataTableFilter actions={wrapped} pinned={['any']} onClick={(event) => event.pageX} />
      <DataTableFilter actions={{ ...actions, removeFilter: (id) => actions.removeFilter(id) }} />
      <Memoised {...filter} pinned={['status']} />
      <Lazy {...filter} pinned={['status']} />
      {createElement(ColumnFilter, { actions, column: 'status' })}
      <Toolbar actions={actions} column="total" />
      <ColumnFilter actions={actions} column={text} />
      <ColumnFilter column="any" />
      <ColumnFilter<Columns> column="total" />
      <CellFilter actions={actions} column="status" row={data[0]} />
      <FilterHighlight actions={actions} column="title">
        a
      </FilterHighlight>
      <FilterPanel {...filter} defaultOpen={['status', text]} />
      <Filter.Root {...filter}>
        <Filter.Tokens pinned={['any']}>{(token) => token.sentence}</Filter.Tokens>
        <Filter.Tokens<Columns> pinned={['total']} />
        <Filter.Preset filters={state} />
        <Filter.Preset<Columns> filters={[{ columnId: 'total', operator: 'is', values: [1] }]} />
        <Editor.Root column={text} />
        <Editor.Root<Columns> column="total" />
        <Panel.Section<Columns> column="total" ref={ref} />
        <Panel.Sections<Columns> defaultOpen={['total']} />
      </Filter.Root>
    </>
  )
}

// A builder in a variable takes further steps, and columns with any id go into one list.
let builder = col.option().id('country')
if (isOn) builder = builder.options([{ value: 'DE', label: 'Germany' }]).operators(['is'])
const byTitle = col.text().accessor((row) => row.title)
const list = texts.map((id) => byTitle.id(id).extraOperators([matches]).build())
list.push(byTitle.id(text).operators(['is']).build())
