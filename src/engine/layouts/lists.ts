import type { BuiltInPrimitive } from '../../model/plan.js'
import { finish, type Steps } from '../../model/steps.js'
import { type Bitset, emptyBitset, fullBitset, intersect } from '../bitset.js'
import { boundsTest } from '../cell-test.js'
import type { Run } from '../kept-rows.js'
import { CodedValues } from './dictionary.js'
import {
  addRows,
  type CodedLists,
  copyShifted,
  type RowsByCode,
  recountLists,
  rowsByCode,
  scanLengths,
} from './kernels.js'
import type { StoredColumn } from './stored-column.js'
import { Tally } from './tally.js'

const NO_MEMBERS: unknown[] = []
// In a longer one, comparing each member with the others takes longer than reading it.
const SHORT_LIST = 32

/** One code for each member of each row's list. */
export class Lists implements StoredColumn {
  readonly tally: Tally
  readonly #size: number
  readonly #members: CodedValues
  readonly #starts: Int32Array
  #byCode: RowsByCode | undefined

  constructor(size: number, members = new CodedValues(size)) {
    this.#size = size
    this.#members = members
    this.#starts = new Int32Array(size + 1)
    this.tally = new Tally(size, members.dictionary, (counts, from, to) =>
      recountLists(counts, from, to, this.lists()),
    )
  }

  add(cell: unknown, row: number): void {
    const members = (cell ?? NO_MEMBERS) as unknown[]
    for (let i = 0; i < members.length; i++) this.#members.push(members[i])
    this.#starts[row + 1] = this.#members.length
  }

  addKnown(raw: unknown, row: number): boolean {
    if (!Array.isArray(raw) || raw.length > SHORT_LIST) return false
    const members = this.#members
    const start = members.length
    for (let i = 0; i < raw.length; i++) {
      if (members.pushKnown(raw[i], start)) continue
      members.length = start
      return false
    }
    this.#starts[row + 1] = members.length
    return true
  }

  copy(earlier: Lists, { from, to, length }: Run): void {
    const source = earlier.#starts
    const first = source[from]!
    const shift = this.#members.length - first
    copyShifted(source, this.#starts, { from: from + 1, to: to + 1, length }, shift)
    this.#members.append(earlier.#members, { from: first, length: source[from + length]! - first })
  }

  successor(size: number): Lists | undefined {
    const members = this.#members.successor(this.#members.length + size)
    return members && new Lists(size, members)
  }

  scan(primitive: BuiltInPrimitive): Bitset | undefined {
    if (primitive.kind === 'overlap')
      return primitive.needed > 1
        ? this.#withAll(primitive.values)
        : this.#withAny(primitive.values)
    if (primitive.kind === 'empty') return scanLengths(this.#starts, (length) => length === 0)
    if (primitive.kind !== 'size') return undefined
    const isWithin = boundsTest(primitive)
    return scanLengths(this.#starts, (length) => length > 0 && isWithin(length))
  }

  cellAt(row: number): unknown {
    const members: unknown[] = []
    for (let i = this.#starts[row]!; i < this.#starts[row + 1]!; i++)
      members.push(this.#members.valueAt(i))
    return members.length > 0 ? members : undefined
  }

  holds(cell: unknown, row: number): boolean {
    const members = cell === undefined ? NO_MEMBERS : cell
    const start = this.#starts[row]!
    if (!Array.isArray(members) || members.length !== this.#starts[row + 1]! - start) return false
    for (let i = 0; i < members.length; i++)
      if (members[i] !== this.#members.valueAt(start + i)) return false
    return true
  }

  *prepare(): Steps {
    this.#byCode ??= yield* rowsByCode(this.lists(), this.#members.dictionary.values.length)
  }

  samples(): number[] {
    let row = 0
    return this.#members.firstPlaces().map((place) => {
      while (this.#starts[row + 1]! <= place) row++
      return row
    })
  }

  lists(): CodedLists {
    return { codes: this.#members.codes, starts: this.#starts }
  }

  #withAny(members: string[]): Bitset {
    finish(this.prepare())
    const { rows, starts } = this.#byCode!
    const bits = emptyBitset(this.#size)
    for (const member of members) {
      const code = this.#members.dictionary.codeOf.get(member)
      // A later version of the column may have added to the dictionary.
      if (code !== undefined && code + 1 < starts.length)
        addRows(bits, rows.subarray(starts[code], starts[code + 1]))
    }
    return bits
  }

  #withAll(members: string[]): Bitset {
    return members.reduce(
      (bits, member) => intersect(bits, this.#withAny([member])),
      fullBitset(this.#size),
    )
  }
}
