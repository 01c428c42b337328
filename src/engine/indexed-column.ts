import { typeOf } from '../columns/column-types.js'
import type { ColumnConfig } from '../columns/config.js'
import { hasAnyOption } from '../columns/types/option.js'
import { boundedCache } from '../model/bounded-cache.js'
import type { FilterIssue } from '../model/issue.js'
import { lazily } from '../model/memo.js'
import { type Primitive, planKey } from '../model/plan.js'
import { sameValue } from '../model/same-value.js'
import type { ResolvedContext } from '../values/context.js'
import {
  type Bitset,
  type CellTester,
  decide,
  emptyBitset,
  hasRow,
  type Verdicts,
} from './bitset.js'
import { cellProblems, countingReader } from './cell-issues.js'
import { cellTest } from './cell-test.js'
import { customTest } from './custom-test.js'
import { type FoldedOption, foldedOptions, isLabelSearch, labelTest } from './label-search.js'
import { coded } from './layouts/coded.js'
import { doubles } from './layouts/doubles.js'
import { lists } from './layouts/lists.js'
import { plain } from './layouts/plain.js'
import type { StoredColumn } from './layouts/stored-column.js'

const LAYOUTS = { dictionary: coded, lists, doubles, plain }
// Cells are read this many rows at a time, so that the work can be spread out.
const SLICE = 4096
// Each takes one or two bits a row, so a column's come to six bytes a row at most.
const CACHED_CONDITIONS = 24

/** One column of an index. Its cells are read once, on first use. */
export interface IndexedColumn {
  /** Reads a little more ahead of need. Returns false once all of it is read. */
  loadSlice(): boolean
  cells(): StoredColumn
  /** The rows that pass. The result is right for those `within`, and may be anything for others. */
  match(primitive: Primitive, within: Bitset): Bitset
  /** What is amiss with the cells, once all are read. The name may change while the index lives. */
  issues(columnName: string): FilterIssue[]
  /**
   * Reads the rows again, and says whether all that is known of them still holds. A custom operator
   * may look at any part of a row, so the verdicts `inUse` are checked too, and the others forgotten.
   */
  isCurrent(inUse: readonly Primitive[]): boolean
}

/** A primitive's verdicts. Where no scan gives them all at once, rows are tested as they are needed. */
type Matcher = { passed: Bitset; tester?: undefined } | (Verdicts & { tester: CellTester })

export function indexColumn(
  rows: readonly unknown[],
  column: ColumnConfig,
  context: ResolvedContext,
): IndexedColumn {
  const size = rows.length
  const stored = lazily(() => LAYOUTS[typeOf(column).storage](size))
  const { read, unreadable } = countingReader(column, context)
  let loaded = 0
  let matchers = boundedCache<string, Matcher>(CACHED_CONDITIONS)
  let lastSearch: { text: string; failed: Bitset } | undefined
  let searchedOptions: FoldedOption[] | undefined

  function loadSlice(): boolean {
    const { add } = stored()
    const end = Math.min(size, loaded + SLICE)
    for (let row = loaded; row < end; row++) add(read(rows[row]), row)
    loaded = end
    return end < size
  }

  function cells(): StoredColumn {
    while (loaded < size) loadSlice()
    return stored()
  }

  function findOptions(): FoldedOption[] {
    return foldedOptions(
      cells().samples!.map((row) => rows[row]),
      column,
    )
  }

  function createMatcher(primitive: Primitive): Matcher {
    if (isLabelSearch(primitive)) {
      searchedOptions ??= findOptions()
      const values = searchedOptions.filter(labelTest(primitive)).map(({ value }) => value)
      return createMatcher(hasAnyOption(column, values))
    }
    const { scan, cellAt } = cells()
    const scanned = primitive.kind === 'custom' ? undefined : scan(primitive)
    if (scanned) return { passed: scanned }
    const verdicts = { passed: emptyBitset(size), failed: emptyBitset(size) }
    if (primitive.kind === 'custom') {
      const passes = customTest(primitive, column, context)
      return { ...verdicts, tester: { cellAt: (row) => rows[row], passes } }
    }
    if (
      primitive.kind === 'text' &&
      primitive.mode === 'contains' &&
      primitive.subject !== 'phone'
    ) {
      // While someone types, a row that failed the shorter search fails the longer one.
      const shorter = lastSearch
      if (shorter && primitive.patterns.every((text) => text.includes(shorter.text)))
        verdicts.failed.set(shorter.failed)
      const [text] = primitive.patterns
      if (text) lastSearch = { text, failed: verdicts.failed }
    }
    return { ...verdicts, tester: { cellAt, passes: cellTest(primitive) } }
  }

  const matcherOf = (primitive: Primitive): Matcher =>
    matchers(planKey(primitive), () => createMatcher(primitive))

  function cellsHold(): boolean {
    if (loaded === 0) return true
    const again = countingReader(column, context)
    const { cellAt } = stored()
    for (let row = 0; row < loaded; row++)
      if (!sameValue(cellAt(row), again.read(rows[row]))) return false
    return sameValue(again.unreadable, unreadable)
  }

  function verdictsHold(primitive: Primitive): boolean {
    const matcher = matcherOf(primitive)
    if (primitive.kind !== 'custom' || !matcher.tester) return true
    const passes = customTest(primitive, column, context)
    return rows.every((item, row) => {
      const hasPassed = hasRow(matcher.passed, row)
      return !(hasPassed || hasRow(matcher.failed, row)) || passes(item) === hasPassed
    })
  }

  return {
    loadSlice,
    cells,
    match(primitive, within) {
      const matcher = matcherOf(primitive)
      if (matcher.tester) decide(within, matcher, matcher.tester)
      return matcher.passed
    },
    issues(columnName) {
      if (loaded === 0 || loaded < size) return []
      const params = { column: columnName, columnId: column.id }
      return cellProblems(rows, column, unreadable, stored().extent).map((problem) =>
        problem.with(params).at([]),
      )
    },
    isCurrent(inUse) {
      if (searchedOptions && !sameValue(searchedOptions, findOptions())) return false
      if (!cellsHold() || !inUse.every(verdictsHold)) return false
      const kept = inUse.map((primitive) => ({
        key: planKey(primitive),
        matcher: matcherOf(primitive),
      }))
      matchers = boundedCache(CACHED_CONDITIONS)
      for (const { key, matcher } of kept) matchers(key, () => matcher)
      return true
    },
  }
}
