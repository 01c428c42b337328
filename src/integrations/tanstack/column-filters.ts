import type { ColumnConfig } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import { scopeOf } from '../../columns/read-scope.js'
import { rowPredicate } from '../../engine/predicate.js'
import { boundedCache } from '../../model/bounded-cache.js'
import { type FiltersState, SEARCH_ID } from '../../model/filters.js'
import { conditionsIn, editTree, isCondition } from '../../model/tree.js'
import { lowerValid, wholePlan } from '../../plan/lower.js'
import type { Column } from '../../store/live-column.js'
import type { FilterContext } from '../../values/context.js'

interface ColumnDef {
  id?: string
  accessorKey?: string | number
  header?: unknown
  columns?: ColumnDef[]
}

interface Carrier {
  /**
   * The id of any table column. It then carries the whole filter, which free-text search and
   * columns that the table lacks need. Give the same one to both functions.
   */
  carrier?: string
}

/** TanStack gives `accessorKey: 'a.b'` the id `a_b`. */
const tableId = (key: string | number): string => String(key).replaceAll('.', '_')

function idOf({ id, accessorKey, header }: ColumnDef): string | undefined {
  return (
    id ??
    (accessorKey !== undefined
      ? tableId(accessorKey)
      : typeof header === 'string'
        ? header
        : undefined)
  )
}

const warnings = /* @__PURE__ */ boundedCache<string, void>(100)

function warnOnce(subject: string): void {
  const message = `filterbar: no table column can carry ${subject}, so the table would not apply it. Pass { carrier: '<any table column id>' } to createTSTColumns and createTSTFilters, or use createTSTOptions.`
  warnings(message, () => console.warn(message))
}

/** Copies TanStack column definitions, giving a `filterFn` to those that can carry a filter. */
export function createTSTColumns<TDef extends object>({
  columns,
  configs,
  carrier,
  context = (configs[0] as Column | undefined)?.source?.context,
}: Carrier & {
  columns: readonly TDef[]
  /** The hook's `columns`, or plain configs. */
  configs: readonly ColumnConfig[]
  /** Needed only with plain configs. */
  context?: FilterContext
}): TDef[] {
  const predicates = new WeakMap<FiltersState, (row: unknown) => boolean>()

  function filterFn(row: { original: unknown }, _: string, filters: FiltersState): boolean {
    let predicate = predicates.get(filters)
    if (!predicate) {
      const scope = scopeOf(configs, context)
      predicate = rowPredicate(wholePlan(lowerValid(filters, scope).parts), scope)
      predicates.set(filters, predicate)
    }
    return predicate(row.original)
  }

  const wanted = new Set(
    carrier === undefined ? configs.map((config) => tableId(config.id)) : [carrier],
  )
  const found = new Set<string | undefined>()
  const equip = (def: ColumnDef): ColumnDef => {
    if (def.columns) return { ...def, columns: def.columns.map(equip) }
    found.add(idOf(def))
    return wanted.has(idOf(def)!) ? { ...def, ...{ filterFn } } : def
  }
  const equipped = columns.map(equip) as TDef[]
  if (carrier !== undefined && !found.has(carrier)) {
    throw new Error(
      `filterbar: the carrier "${carrier}" is not a table column. Use one of: ${[...found].join(', ')}.`,
    )
  }
  for (const { id } of carrier === undefined ? configs : []) {
    if (!found.has(tableId(id))) warnOnce(`a filter on "${id}"`)
  }
  return equipped
}

// TanStack goes back to the first page whenever it is given a new array, even an equal one.
const results = /* @__PURE__ */ boundedCache<string, { id: string; value: FiltersState }[]>(32)

/** TanStack's `columnFilters` state, for columns made by `createTSTColumns`. */
export function createTSTFilters(
  filters: FiltersState,
  { carrier }: Carrier = {},
): { id: string; value: FiltersState }[] {
  const value = editTree(filters, (node) => {
    // A custom operator is unknown here, and is kept.
    const arity =
      isCondition(node) && node.values.length === 0 && findOperator(node, node.operator)?.arity
    const isDraft = arity && arity !== 'none'
    return isDraft || node.disabled || conditionsIn([node]).length === 0 ? undefined : node
  })
  const named = conditionsIn(value).map((condition) => condition.columnId)
  // Each column carries the whole filter, so that any one of them is enough.
  const ids =
    carrier === undefined
      ? [...new Set(named.filter((id) => id !== SEARCH_ID).map(tableId))]
      : [carrier]
  if (ids.length === 0 && named.length > 0) warnOnce('a free-text search')
  return results(JSON.stringify([value, ids]), () =>
    value.length > 0 ? ids.map((id) => ({ id, value })) : [],
  )
}
