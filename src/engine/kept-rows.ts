import { sameItems } from '../model/same-value.js'
import { TextMap } from '../model/text-map.js'

/** Rows that two versions of a list share: `length` of them, at `from` in the earlier and `to` in the later. */
export interface Run {
  from: number
  to: number
  length: number
}

type Rows = readonly unknown[]

const SAMPLES = 16

/** Tries a few rows of `after`, spread over all of it. */
function hasSample(after: Rows, test: (row: number) => boolean): boolean {
  const step = Math.ceil(after.length / SAMPLES)
  for (let row = 0; row < after.length; row += step) if (test(row)) return true
  return false
}

/** A quick guess. To find that no row is shared, `keptRuns` takes longer than reading them all. */
export function sharesRows(before: Rows, after: Rows): boolean {
  return hasSample(after, (row) => before.includes(after[row]))
}

/** A quick guess at whether they share rows that are still side by side, as they are not after a sort. */
export function sharesRuns(before: Rows, after: Rows): boolean {
  return hasSample(after, (row) => {
    const place = before.indexOf(after[row])
    return place >= 0 && sameItems(before.slice(place, place + 8), after.slice(row, row + 8))
  })
}

/** Looks ahead in both lists for the nearest row that is in each. */
function nextMeeting(before: Rows, after: Rows, from: number, to: number): Run | undefined {
  if (from === before.length || to === after.length) return undefined
  const [earlier, later] = [new TextMap<unknown, number>(), new TextMap<unknown, number>()]
  for (; from < before.length || to < after.length; from++, to++) {
    if (from < before.length) {
      earlier.set(before[from], from)
      if (later.has(before[from])) return { from, to: later.get(before[from])!, length: 1 }
    }
    if (to < after.length) {
      later.set(after[to], to)
      if (earlier.has(after[to])) return { from: earlier.get(after[to])!, to, length: 1 }
    }
  }
  return undefined
}

/** The runs that are in the same order in both lists. Only rows between them are put in a map. */
function runsInOrder(before: Rows, after: Rows): Run[] {
  const runs: Run[] = []
  for (let run = nextMeeting(before, after, 0, 0); run; ) {
    const { from, to } = run
    const most = Math.min(before.length - from, after.length - to)
    let length = 1
    // Unlike `===`, this need not look into the objects.
    while (length < most && Object.is(before[from + length], after[to + length])) length++
    runs.push({ from, to, length })
    run = nextMeeting(before, after, from + length, to + length)
  }
  return runs
}

/** The places of one list that are in no run. */
function placesBetween(runs: readonly Run[], side: 'from' | 'to', size: number): number[] {
  const places: number[] = []
  let place = 0
  for (const run of runs) {
    while (place < run[side]) places.push(place++)
    place += run.length
  }
  while (place < size) places.push(place++)
  return places
}

function findRuns(before: Rows, after: Rows): Run[] {
  const inOrder = runsInOrder(before, after)
  const leftOver = new TextMap<unknown, number>()
  for (const from of placesBetween(inOrder, 'from', before.length)) leftOver.set(before[from], from)
  const moved: Run[] = []
  for (const to of placesBetween(inOrder, 'to', after.length)) {
    const from = leftOver.get(after[to])
    if (leftOver.delete(after[to])) moved.push({ from: from!, to, length: 1 })
  }
  return [...inOrder, ...moved].sort((a, b) => a.to - b.to)
}

const known = new WeakMap<Rows, WeakMap<Rows, Run[]>>()

/**
 * The row objects that are in both lists, in the order of `after`, and no place twice. Neither list may change
 * afterwards, since every column is given the same answer.
 */
export function keptRuns(before: Rows, after: Rows): readonly Run[] {
  const byEarlier = known.get(after) ?? new WeakMap<Rows, Run[]>()
  const runs = byEarlier.get(before) ?? findRuns(before, after)
  known.set(after, byEarlier.set(before, runs))
  return runs
}

/** The rows of `after` that are in no kept run. */
export function newRows(before: Rows, after: Rows): unknown[] {
  return placesBetween(keptRuns(before, after), 'to', after.length).map((place) => after[place])
}

export function countRows(runs: readonly Run[]): number {
  return runs.reduce((total, run) => total + run.length, 0)
}
