import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from '../../test/runs'
import { copyBits, hasRow } from './bitset'

const SIZE = 160
const bitsets = fc.int32Array({ minLength: SIZE / 32, maxLength: SIZE / 32 })
const places = fc.oneof(fc.nat(SIZE), fc.constantFrom(0, 31, 32, 33, 64, SIZE))
const rowsOf = (bits) => Array.from({ length: SIZE }, (_, row) => hasRow(bits, row))

test('copying a run of bits overwrites those rows and no others, wherever it starts and ends', () => {
  fc.assert(
    fc.property(bitsets, bitsets, places, places, places, (source, before, from, to, most) => {
      const length = Math.min(most, SIZE - from, SIZE - to)
      const target = before.slice()
      copyBits(source, target, { from, to, length })
      const copied = rowsOf(source).slice(from, from + length)
      expect(rowsOf(target)).toEqual(rowsOf(before).toSpliced(to, length, ...copied))
    }),
    runs(500),
  )
})
