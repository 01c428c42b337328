import { rowOptions } from '../../columns/cells/row-options.js'
import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { labelComparer } from '../../columns/option-order.js'
import { hasOptions } from '../../columns/settings.js'
import type { IndexedColumn } from '../../engine/indexed-column.js'
import type { StoredColumn } from '../../engine/layouts/stored-column.js'
import { keepIfEqual, sameItems, sameValue } from '../../model/same-value.js'
import { finish, inStretches, type Steps } from '../../model/steps.js'

const STRETCH = 2000

function* optionsIn(
  rows: readonly unknown[],
  column: ColumnConfig,
  locale: string | undefined,
): Steps<ColumnOption[]> {
  const found = rowOptions(rows, column)
  const byLabel = labelComparer(locale)
  const inOrder = (a: (typeof found)[number], b: typeof a): number =>
    column.orderFn?.(a.source, b.source) ?? byLabel(a.option, b.option)
  // Comparing labels is slow, and stretches that are in order need only be merged.
  const stretches: (typeof found)[] = []
  yield* inStretches(found.length, STRETCH, (start, end) =>
    stretches.push(found.slice(start, end).sort(inOrder)),
  )
  return stretches
    .flat()
    .sort(inOrder)
    .map(({ option }) => option)
}

/** Options, with the rows that they were taken from. */
export interface FoundOptions {
  samples: unknown[]
  options: readonly ColumnOption[]
}

/** A column's options as the rows give them, found on first use. */
export interface InferredOptions {
  get(): readonly ColumnOption[]
  /** The same from cells that were read ahead, which is no use of the column. */
  findIn(cells: StoredColumn): Steps<readonly ColumnOption[]>
  /** Of a related column: the same for a column of its rows. */
  inside(columnId: string): InferredOptions
  /** Whether the rows still give the options that were handed out. A label may have changed in place. */
  recheck(): boolean
  /** The last that were found, in this version of the rows or an earlier one. */
  legacy(): FoundOptions | undefined
}

/** `inherited` is from an earlier version of the rows, none of which has changed in place. */
export function inferOptions(
  rows: readonly unknown[],
  column: ColumnConfig,
  indexed: IndexedColumn,
  locale: string | undefined,
  inherited?: FoundOptions,
): InferredOptions {
  let found: FoundOptions | undefined
  let checks = 0
  const inner = new Map<string, InferredOptions>()

  function* findIn(cells: StoredColumn): Steps<readonly ColumnOption[]> {
    if (found) return found.options
    const samples = cells.samples!().map((row) => rows[row])
    const checksBefore = checks
    const options =
      inherited && sameItems(inherited.samples, samples)
        ? inherited.options
        : keepIfEqual(inherited?.options, yield* optionsIn(samples, column, locale))
    // Between the steps, the rows may have changed in place.
    if (checks === checksBefore) found ??= { samples, options }
    return found?.options ?? options
  }

  return {
    findIn,
    inside(id) {
      const { links, index } = indexed.related()
      const config = column.columns!.find((other) => other.id === id)!
      if (!inner.has(id))
        inner.set(id, inferOptions(links.rows, config, index.columnOf(id), locale))
      return inner.get(id)!
    },
    get: () => (hasOptions(column) ? finish(findIn(indexed.cells())) : []),
    recheck() {
      checks++
      inherited = undefined
      if (!indexed.isUsed()) found = undefined
      if (![...inner.values()].every((options) => options.recheck())) return false
      return !found || sameValue(found.options, finish(optionsIn(found.samples, column, locale)))
    },
    legacy: () => found ?? inherited,
  }
}
