import { useEffect, useSyncExternalStore } from 'react'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import type { FilterModel, FiltersState } from '../../model/filters.js'
import { conditionsIn } from '../../model/tree.js'
import { useLatest } from '../../react/use-latest.js'
import type { Column } from '../../store/live-column.js'
import { findIn } from '../../wording/describe.js'

/** The options that loaders have given so far, shared by every component on one hook. */
export interface RemoteLabels {
  find(columnId: string, value: string): ColumnOption | undefined
  /** The same list until more are remembered. */
  list(columnId: string): readonly ColumnOption[]
  /** `names` are those that the loader has now answered for. */
  remember(columnId: string, options: readonly ColumnOption[], names?: string[]): void
  wasAsked(columnId: string, name: string): boolean
}

interface LabelStore extends RemoteLabels {
  asked: Set<string>
  subscribe(listener: () => void): () => void
  version(): number
}

const keyOf = (columnId: string, value: unknown): string => JSON.stringify([columnId, value])

/** Whether it is one of the hook's columns of related rows. */
export const isInner = (column: ColumnConfig): column is Column => 'innerKey' in column

/** What a column's labels are kept under. */
export const labelKeyOf = (column: ColumnConfig): string =>
  isInner(column) ? column.innerKey! : column.id

/** Of two with one value, the later is kept, in the place of the earlier. */
export function distinctOptions(options: readonly ColumnOption[]): ColumnOption[] {
  return [...new Map(options.map((option) => [option.value, option])).values()]
}

function createLabelStore(): LabelStore {
  const known = new Map<string, readonly ColumnOption[]>()
  const listeners = new Set<() => void>()
  const answered = new Set<string>()
  let version = 0
  return {
    asked: new Set(),
    version: () => version,
    find: (columnId, value) => findIn(known.get(columnId), value),
    list: (columnId) => known.get(columnId) ?? [],
    wasAsked: (columnId, name) => answered.has(keyOf(columnId, name)),
    remember(columnId, options, names = []) {
      for (const name of names) answered.add(keyOf(columnId, name))
      known.set(columnId, distinctOptions([...(known.get(columnId) ?? []), ...options]))
      version++
      for (const listener of listeners) listener()
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}

const labelStores = new WeakMap<object, { origins: string; labels: LabelStore }>()

/** Labels from one source say nothing about another's values. */
function labelStoreOf(owner: object, columns: readonly Column[]): LabelStore {
  const origins = JSON.stringify(columns.flatMap(({ optionsOrigin }) => optionsOrigin ?? []))
  const known = labelStores.get(owner)
  if (known?.origins === origins) return known.labels
  const labels = createLabelStore()
  labelStores.set(owner, { origins, labels })
  return labels
}

/** The columns that have a loader, at any depth, each with the conditions on it. */
function remoteColumns(
  columns: readonly Column[],
  filters: FiltersState,
): { column: Column; conditions: FilterModel[] }[] {
  return columns.flatMap((column) => {
    if (!column.loadOptions && !column.relatedColumns) return []
    const conditions = conditionsIn(filters).filter(({ columnId }) => columnId === column.id)
    if (!column.relatedColumns) return { column, conditions }
    return remoteColumns(
      column.relatedColumns,
      conditions.flatMap(({ where }) => where ?? []),
    )
  })
}

/** Asks each loader for the labels of values that came from elsewhere, such as a link. */
export function useRemoteLabels(
  owner: object,
  columns: readonly Column[],
  filters: FiltersState,
): RemoteLabels {
  const labels = labelStoreOf(owner, columns)
  useSyncExternalStore(labels.subscribe, labels.version, labels.version)

  const latestColumns = useLatest(columns)
  const remoteIds = JSON.stringify(
    remoteColumns(columns, []).map(({ column }) => labelKeyOf(column)),
  )
  // biome-ignore lint/correctness/useExhaustiveDependencies: an inline loader is new on each render, so the ids stand for the columns
  useEffect(() => {
    const requests = remoteColumns(latestColumns.current, filters).flatMap(
      ({ column, conditions }) => {
        const id = labelKeyOf(column)
        const used = conditions.flatMap((condition) =>
          findOperator(column, condition.operator)?.kind.name === 'option'
            ? condition.values.filter((value) => value !== null).map(String)
            : [],
        )
        const values = [...new Set(used)].filter(
          (value) =>
            !labels.asked.has(keyOf(id, value)) &&
            !labels.find(id, value) &&
            !findIn(column.options, value),
        )
        if (values.length === 0) return []
        const controller = new AbortController()
        let isSettled = false
        const forget = (): void => {
          for (const value of values) labels.asked.delete(keyOf(id, value))
        }
        for (const value of values) labels.asked.add(keyOf(id, value))
        const ask = async (): Promise<void> => {
          labels.remember(
            id,
            (await column.loadOptions!({ search: '', values, signal: controller.signal })).options,
          )
          isSettled = true
        }
        // On failure the token shows the bare value, and the next edit asks again.
        ask().catch(() => {})
        return () => {
          if (isSettled) return
          controller.abort()
          forget()
        }
      },
    )
    return () => {
      for (const cancel of requests) cancel()
    }
  }, [labels, filters, remoteIds, latestColumns])

  return labels
}
