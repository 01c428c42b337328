import { checkNarrowing } from '../../formats/narrowing-options.js'
import { facetedModel, filteredModel } from './filtered-models.js'
import { createPaging, type Paging } from './paging.js'
import type { FacetedModelFactory, Filter, Options, RowModelFactory } from './table.js'

/** Each render's options are spread over the last, which carries a table's `Paging` along. */
type OwnOptions = Options & { filterbarPaging?: Paging }

const ownFactories = new WeakSet<object>()

/** The table calls this once, also under `manualFiltering`. It is the one time that we see the table. */
function filteredRowModel(inner: RowModelFactory | undefined): RowModelFactory {
  const factory: RowModelFactory = (table) => {
    const paging = createPaging(table)
    paging.takeOptions(Object.assign(table.options, { filterbarPaging: paging }))
    const getModel = filteredModel(table, inner?.(table) ?? (() => table.getPreFilteredRowModel()))
    return () => {
      paging.noteRows()
      return getModel()
    }
  }
  ownFactories.add(factory)
  return factory
}

function facetedRowModel(inner: FacetedModelFactory | undefined): FacetedModelFactory {
  if (inner && ownFactories.has(inner)) return inner
  const factory: FacetedModelFactory = (table, columnId) =>
    facetedModel(
      table,
      columnId,
      inner?.(table, columnId) ?? (() => table.getPreFilteredRowModel()),
    )
  ownFactories.add(factory)
  return factory
}

function checkOptions({
  features,
  getFilteredRowModel,
  manualFiltering,
  filterbar,
}: Options): void {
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
}

/** The table calls this on each render, with the options that the app set beside ours. */
function mergeOptions(defaults: OwnOptions, changes: OwnOptions): OwnOptions {
  const merged = { ...defaults, ...changes }
  checkOptions(merged)
  if (!merged.features) merged.getFacetedRowModel = facetedRowModel(merged.getFacetedRowModel)
  merged.filterbarPaging?.takeOptions(merged)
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
  checkNarrowing(options, [], 'Give lockedFilters to the hook.')
  const { features, getFilteredRowModel, getFacetedRowModel } = (options ?? {}) as Options
  const models = features
    ? {
        features: {
          ...features,
          filteredRowModel: filteredRowModel(features.filteredRowModel),
          facetedRowModel: facetedRowModel(features.facetedRowModel),
        },
      }
    : {
        getFilteredRowModel: filteredRowModel(getFilteredRowModel),
        ...(getFacetedRowModel && { getFacetedRowModel: facetedRowModel(getFacetedRowModel) }),
      }
  return { ...options, ...models, filterbar: filter, mergeOptions } as TOptions
}
