import { toFilterJSON } from '../../formats/filter-json.js'
import { lastResult } from '../../model/memo.js'
import type { FilterSnapshot } from '../../store/snapshot.js'
import { keepRows, type RowModel } from './row-model.js'

type Filter = Pick<FilterSnapshot<never>, 'appliedFilters' | 'strategy'> & {
  columns: Parameters<typeof toFilterJSON>[1]
  filteredData: readonly unknown[]
}

type RowModelFactory = (table: Table) => () => RowModel

interface Options {
  filterbar?: Filter
  getFilteredRowModel?: RowModelFactory
  features?: { filteredRowModel?: RowModelFactory }
  manualFiltering?: boolean
  autoResetAll?: boolean
  autoResetPageIndex?: boolean
}

interface Table {
  options: Options
  getPreFilteredRowModel(): RowModel
  setPageIndex?(index: number): void
}

const ownFactories = new WeakSet<RowModelFactory>()

function resetPage(table: Table): void {
  const { autoResetAll, autoResetPageIndex } = table.options
  // The row model is read during render, where state must not be set.
  if (autoResetAll ?? autoResetPageIndex ?? true) queueMicrotask(() => table.setPageIndex?.(0))
}

function filteredRowModel(inner: RowModelFactory | undefined): RowModelFactory {
  const factory: RowModelFactory = (table) => {
    const getInnerModel = inner?.(table) ?? (() => table.getPreFilteredRowModel())
    const meanings = lastResult<string>()
    const models = lastResult<RowModel>()
    let lastMeaning: string | undefined
    return () => {
      const { appliedFilters: filters, columns, filteredData, strategy } = table.options.filterbar!
      const meaning = meanings([filters], () => JSON.stringify(toFilterJSON(filters, columns)))
      if (meaning !== (lastMeaning ?? meaning)) resetPage(table)
      lastMeaning = meaning
      const model = getInnerModel()
      return strategy === 'server'
        ? model
        : models([model, filteredData], () => keepRows(model, filteredData))
    }
  }
  ownFactories.add(factory)
  return factory
}

/** The table calls this on each render, which is the one chance to see that it would not filter. */
function mergeOptions<TOptions extends object>(
  defaults: TOptions,
  changes: Partial<TOptions>,
): TOptions {
  const merged = { ...defaults, ...changes }
  const { features, getFilteredRowModel, manualFiltering, filterbar } = merged as Options
  const factory = features ? features.filteredRowModel : getFilteredRowModel
  if (!factory || !ownFactories.has(factory)) {
    const name = features ? 'features' : 'getFilteredRowModel'
    throw new Error(
      `filterbar: the table would ignore the filters. Move its ${name} option into the call: ...createTSTOptions(filter, { ${name} }).`,
    )
  }
  if (manualFiltering && filterbar?.strategy === 'client') {
    throw new Error(
      'filterbar: manualFiltering would make the table ignore the filters. Remove it.',
    )
  }
  return merged
}

/**
 * Table options that apply every filter to a TanStack Table. Pass version 9's `features`, or a
 * `getFilteredRowModel` that version 8 should keep, as the second argument.
 *
 * @example
 * useTable({ data, columns, ...createTSTOptions(filter, { features }) }) // 9
 * useReactTable({ data, columns, getCoreRowModel: getCoreRowModel(), ...createTSTOptions(filter) }) // 8
 */
export function createTSTOptions<TOptions extends object = object>(
  filter: Filter,
  options?: TOptions,
): TOptions {
  const { features, getFilteredRowModel } = (options ?? {}) as Options
  const route = features
    ? { features: { ...features, filteredRowModel: filteredRowModel(features.filteredRowModel) } }
    : { getFilteredRowModel: filteredRowModel(getFilteredRowModel) }
  return { ...options, ...route, filterbar: filter, mergeOptions } as TOptions
}
