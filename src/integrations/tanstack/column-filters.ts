import type { ColumnConfig } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import { scopeOf } from '../../columns/read-scope.js'
import { boundedCache } from '../../model/bounded-cache.js'
import { type FilterNode, type FiltersState, SEARCH_ID } from '../../model/filters.js'
import { conditionsIn, editTree, isCondition } from '../../model/tree.js'
import { warnOnce } from '../../model/warn-once.js'
import type { FilterContext } from '../../values/context.js'
import { type FilterFn, filterFnFor, type OwnFilter } from './filter-fn.js'
import { sourceOf, tableId } from './table.js'

interface ColumnDef {
  id?: string
  accessorKey?: string | number
  header?: unknown
  columns?: ColumnDef[]
  enableColumnFilter?: boolean
  filterFn?: unknown
}

interface ColumnFilter {
  id: string
  value: FiltersState
}

interface Carrier {
  /**
   * The id of any table column. It then carries the whole filter, which free-text search and
   * columns that the table lacks need. Give the same one to both functions.
   */
  carrier?: string
}

function idOf({ id, accessorKey, header }: ColumnDef): string | undefined {
  if (id !== undefined) return id
  if (accessorKey !== undefined) return tableId(accessorKey)
  return typeof header === 'string' ? header : undefined
}

function leavesOf(defs: readonly ColumnDef[]): ColumnDef[] {
  return defs.flatMap((def) => (def.columns ? leavesOf(def.columns) : def))
}

function warnOfNoCarrier(subject: string): void {
  warnOnce(
    `no table column can carry ${subject}, so the table would not apply it. Pass { carrier: '<any table column id>' } to createTSTColumns and createTSTFilters, or use createTSTOptions.`,
  )
}

/** For each dotted column id, the table ids that `createTSTColumns` has found it under. */
const usedIds = /* @__PURE__ */ boundedCache<string, Set<string>>(1000)
const usedFor = (columnId: string): Set<string> => usedIds(columnId, () => new Set())

/** Copies TanStack column definitions, giving a `filterFn` to those that can carry a filter. */
export function createTSTColumns<TDef extends object>({
  columns,
  configs,
  carrier,
  context = sourceOf(configs)?.context,
}: Carrier & {
  columns: readonly TDef[]
  /** The hook's `columns`, or plain configs. */
  configs: readonly ColumnConfig[]
  /** Needed only with plain configs. */
  context?: FilterContext
}): TDef[] {
  const defs = new Map(leavesOf(columns).map((def) => [idOf(def), def]))
  if (carrier !== undefined && !defs.has(carrier)) {
    throw new Error(
      `filterbar: the carrier "${carrier}" is not a table column. Use one of: ${[...defs.keys()].join(', ')}.`,
    )
  }
  const carriers = new Set(carrier === undefined ? [] : [carrier])
  const ownFilters = new Map<string, OwnFilter>()
  for (const config of configs) {
    const id = [config.id, tableId(config.id)].find((candidate) => defs.has(candidate))
    if (id === undefined) {
      if (carrier === undefined) warnOfNoCarrier(`a filter on "${config.id}"`)
      continue
    }
    if (config.id.includes('.')) usedFor(config.id).add(id)
    if (carrier === undefined) carriers.add(id)
    const { enableColumnFilter, filterFn } = defs.get(id)!
    if (enableColumnFilter === false && typeof filterFn === 'function')
      ownFilters.set(config.id, { id, filterFn: filterFn as FilterFn })
  }

  const equip = (def: ColumnDef): ColumnDef => {
    if (def.columns) return { ...def, columns: def.columns.map(equip) }
    if (!carriers.has(idOf(def)!)) return def
    return {
      ...def,
      filterFn: filterFnFor(def.filterFn, ownFilters, () => scopeOf(configs, context)),
    }
  }
  return columns.map(equip) as TDef[]
}

/**
 * Each column carries the whole filter, so that any one of them is enough. A `filterFn` written for
 * bazza/ui expects its column's one condition, so where there is just that, the value reads as it too.
 */
function valueFor(id: string, filters: FiltersState): FiltersState {
  const [own, another] = conditionsIn(filters).filter(({ columnId }) =>
    [columnId, tableId(columnId)].includes(id),
  )
  const value = [...filters]
  if (!own || another || !filters.includes(own)) return value
  for (const [key, field] of Object.entries(own))
    Object.defineProperty(value, key, { value: field })
  return value
}

/**
 * The table column for `a.b` is `a.b` or `a_b`, and `createTSTFilters` is not shown the table. So
 * there is an entry for each. TanStack logs an id that it lacks, which is why an entry, once it is
 * read, takes the other's id if no table has used its own.
 */
function entriesFor(columnId: string, filters: FiltersState): ColumnFilter[] {
  return [...new Set([tableId(columnId), columnId])].map((id, _, spellings) => ({
    get id(): string {
      const used = spellings.filter((spelling) => usedFor(columnId).has(spelling))
      return used.length === 1 ? used[0]! : id
    },
    value: valueFor(id, filters),
  }))
}

/** A custom operator is unknown here, and is never taken for one. */
function isDraft(node: FilterNode): boolean {
  if (!isCondition(node) || node.values.length > 0) return false
  const operator = findOperator(node, node.operator)
  return operator !== undefined && operator.arity !== 'none'
}

// TanStack goes back to the first page whenever it is given a new array, even an equal one.
const results = /* @__PURE__ */ boundedCache<string, ColumnFilter[]>(32)

/** TanStack's `columnFilters` state, for columns made by `createTSTColumns`. */
export function createTSTFilters(filters: FiltersState, { carrier }: Carrier = {}): ColumnFilter[] {
  const active = editTree(filters, (node) =>
    isDraft(node) || node.disabled || conditionsIn([node]).length === 0 ? undefined : node,
  )
  const named = conditionsIn(active).map((condition) => condition.columnId)
  const ids = [...new Set(named)].filter((id) => id !== SEARCH_ID)
  if (carrier === undefined && ids.length === 0 && named.length > 0)
    warnOfNoCarrier('a free-text search')
  return results(JSON.stringify([active, carrier]), () => {
    if (carrier === undefined) return ids.flatMap((id) => entriesFor(id, active))
    return active.length > 0 ? [{ id: carrier, value: valueFor(carrier, active) }] : []
  })
}
