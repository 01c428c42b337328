import { type ColumnConfig, createCellReader } from 'filterbar'
import type { Checkpoint, Row } from './read/table.js'

export interface Sort {
  heading: string
  direction: 'ascending' | 'descending'
}

type SortKey = string | number | bigint | boolean
type Compare = (a: number, b: number) => number

const STEPS_PER_CHECKPOINT = 8192
const collator = new Intl.Collator(undefined, { numeric: true })

export const isSortable = (column: ColumnConfig<Row> | undefined): boolean =>
  column !== undefined && column.type !== 'related'

/** A list or a range is ordered by its members, in turn. */
function compareKeys(a: SortKey | SortKey[], b: SortKey | SortKey[]): number {
  if (a === b) return 0
  if (Array.isArray(a) && Array.isArray(b)) {
    const orders = a.slice(0, b.length).map((member, index) => compareKeys(member, b[index]!))
    return orders.find((order) => order !== 0) ?? a.length - b.length
  }
  if (typeof a === 'string' && typeof b === 'string') return collator.compare(a, b)
  if (a < b) return -1
  return a > b ? 1 : 0
}

/** A stable merge sort. The built-in sort cannot pause, and takes seconds on a million texts. */
async function mergeSort(
  items: number[],
  compare: Compare,
  checkpoint: Checkpoint,
): Promise<number[]> {
  const size = items.length
  const totalSteps = size * Math.ceil(Math.log2(size))
  let steps = 0
  let from = [...items]
  let to = [...items]
  for (let run = 1; run < size; run *= 2) {
    for (let start = 0; start < size; start += 2 * run) {
      const middle = Math.min(start + run, size)
      const end = Math.min(middle + run, size)
      let left = start
      let right = middle
      for (let at = start; at < end; at++) {
        const takesLeft =
          right === end || (left < middle && compare(from[left]!, from[right]!) <= 0)
        to[at] = takesLeft ? from[left++]! : from[right++]!
        if (++steps % STEPS_PER_CHECKPOINT === 0) await checkpoint(steps / totalSteps)
      }
    }
    ;[from, to] = [to, from]
  }
  return from
}

/** The rows' positions, ordered by their cells as filters read them. Empty cells come last. */
export async function sortOrder(
  rows: readonly Row[],
  column: ColumnConfig<Row>,
  direction: Sort['direction'],
  checkpoint: Checkpoint,
): Promise<number[]> {
  const readCell = createCellReader(column)
  const keys: (SortKey | SortKey[])[] = []
  const filled: number[] = []
  const empty: number[] = []
  for (const [position, row] of rows.entries()) {
    const key = readCell(row) as SortKey | SortKey[] | undefined
    keys.push(key ?? 0)
    if (key === undefined) empty.push(position)
    else filled.push(position)
    if (position % STEPS_PER_CHECKPOINT === 0) await checkpoint((0.3 * position) / rows.length)
  }
  const sign = direction === 'ascending' ? 1 : -1
  const compare: Compare = (a, b) => sign * compareKeys(keys[a]!, keys[b]!)
  const sorted = await mergeSort(filled, compare, (share) => checkpoint(0.3 + 0.7 * share))
  return sorted.concat(empty)
}

/** Puts the matches in that order with no new sort. They must be in the order of `rows`. */
export function arrange(rows: readonly Row[], matches: readonly Row[], order: number[]): Row[] {
  const isMatch = new Uint8Array(rows.length)
  let found = 0
  rows.forEach((row, position) => {
    if (row !== matches[found]) return
    isMatch[position] = 1
    found++
  })
  return order.filter((position) => isMatch[position]).map((position) => rows[position]!)
}
