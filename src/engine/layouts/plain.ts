import { planKey } from '../../model/plan.js'
import { type Bitset, complement, eachBatch, emptyBitset, intersection } from '../bitset.js'
import { cellTest } from '../cell-test.js'
import type { Layout } from './stored-column.js'

/** What is known of one test: the rows that it has been run on, and those that passed. */
interface Progress {
  key: string
  search?: string
  tested: Bitset
  passed: Bitset
}

const REMEMBERED_TESTS = 4

/** The cells as they are: folded text, ranges, and what custom types read. These are slow to test. */
export const plain: Layout = (size, cellAt) => {
  const cells = new Array<unknown>(size)
  let recent: Progress[] = []

  function start(key: string, search?: string): Progress {
    // While someone types, a row that failed the shorter search fails the longer one.
    const shorter = recent.find((old) => old.search !== undefined && search?.includes(old.search))
    return {
      key,
      search,
      tested: shorter
        ? intersection([shorter.tested, complement(shorter.passed, size)], size)
        : emptyBitset(size),
      passed: emptyBitset(size),
    }
  }

  return {
    isCostly: true,
    load(from, to) {
      for (let row = from; row < to; row++) cells[row] = cellAt(row)
    },
    select(primitive, within = complement(emptyBitset(size), size)) {
      const key = planKey(primitive)
      const isSearch =
        primitive.kind === 'text' &&
        primitive.mode === 'contains' &&
        primitive.patterns.length === 1
      const progress =
        recent.find((old) => old.key === key) ??
        start(key, isSearch ? primitive.patterns[0] : undefined)
      recent = [progress, ...recent.filter((old) => old !== progress)].slice(0, REMEMBERED_TESTS)
      const { tested, passed } = progress
      const test = cellTest(primitive)
      eachBatch(within, tested, (rows, count) => {
        for (let i = 0; i < count; i++) {
          const row = rows[i]!
          tested[row >>> 5]! |= 1 << row
          if (test(cells[row])) passed[row >>> 5]! |= 1 << row
        }
      })
      return passed
    },
  }
}
