import { TextMap } from '../../model/text-map.js'
import type { Run } from '../kept-rows.js'
import { type Codes, copyItems } from './kernels.js'

// A byte a code keeps a column in the processor's cache.
const BYTE_VALUES = 256

/** Small numbers for values. The empty cell is 0. It only grows, so versions of a column can share it. */
export class Dictionary {
  /** By code. */
  readonly values: unknown[] = [undefined]
  readonly codeOf = new TextMap<unknown, number>([[undefined, 0]])

  define(value: unknown): number {
    const code = this.values.push(value) - 1
    this.codeOf.set(value, code)
    return code
  }
}

/** A run of values, stored as their codes. */
export class CodedValues {
  readonly dictionary: Dictionary
  /** It may have room to spare, past `length`. */
  codes: Codes
  length = 0

  constructor(capacity: number, dictionary = new Dictionary()) {
    this.dictionary = dictionary
    this.codes =
      dictionary.values.length > BYTE_VALUES ? new Int32Array(capacity) : new Uint8Array(capacity)
  }

  push(value: unknown): void {
    this.#pushCode(this.dictionary.codeOf.get(value) ?? this.dictionary.define(value))
  }

  /** Takes a value only if the dictionary has it, and none is the same from the place `since` on. */
  pushKnown(value: unknown, since: number): boolean {
    const code = this.dictionary.codeOf.get(value)
    if (!code) return false
    for (let place = since; place < this.length; place++)
      if (this.codes[place] === code) return false
    this.#pushCode(code)
    return true
  }

  append(earlier: CodedValues, { from, length }: Omit<Run, 'to'>): void {
    if (this.length + length > this.codes.length) this.#makeRoom(length)
    copyItems(earlier.codes, this.codes, { from, to: this.length, length })
    this.length += length
  }

  valueAt(place: number): unknown {
    return this.dictionary.values[this.codes[place]!]
  }

  /** The place where each value first is, in order. */
  firstPlaces(): number[] {
    const { codes, length } = this
    const isSeen = new Uint8Array(this.dictionary.values.length)
    const places: number[] = []
    for (let place = 0; place < length && places.length < isSeen.length - 1; place++) {
      const code = codes[place]!
      if (code === 0 || isSeen[code]) continue
      isSeen[code] = 1
      places.push(place)
    }
    return places
  }

  /** Nothing once most of the dictionary must be values that no row has any more. */
  successor(capacity: number): CodedValues | undefined {
    const isStale = this.dictionary.values.length > BYTE_VALUES + 2 * this.length
    return isStale ? undefined : new CodedValues(capacity, this.dictionary)
  }

  #pushCode(code: number): void {
    if (code >= BYTE_VALUES && this.codes instanceof Uint8Array)
      this.codes = new Int32Array(this.codes)
    if (this.length === this.codes.length) this.#makeRoom(1)
    this.codes[this.length++] = code
  }

  #makeRoom(count: number): void {
    const full = this.codes
    const capacity = Math.max(this.length + count, full.length * 2)
    this.codes = full instanceof Uint8Array ? new Uint8Array(capacity) : new Int32Array(capacity)
    this.codes.set(full)
  }
}
