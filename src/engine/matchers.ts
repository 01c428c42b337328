import type { ColumnConfig } from '../columns/config.js'
import { hasAnyOption } from '../columns/types/option.js'
import { boundedCache } from '../model/bounded-cache.js'
import { type Primitive, planKey } from '../model/plan.js'
import { sameValue } from '../model/same-value.js'
import { TextMap } from '../model/text-map.js'
import type { ResolvedContext } from '../values/context.js'
import { type Bitset, hasRow, overlaps, unite } from './bitset.js'
import { cellTest } from './cell-test.js'
import type { ColumnReading } from './column-reading.js'
import { customTest } from './custom-test.js'
import { type FoldedOption, foldedOptions, isLabelSearch, labelTest } from './label-search.js'
import { type CellTester, decide, noVerdicts, type Verdicts } from './verdicts.js'

// Besides those in use. Each takes one or two bits a row, so these come to six bytes a row at most.
const CACHED_CONDITIONS = 24

/** By the key of their primitive. */
export type KnownVerdicts = ReadonlyMap<string, Verdicts>

/** What is known of the conditions on one column. */
export interface Matchers {
  /** The rows that pass. The result is right for those `within`, and may be anything for others. */
  match(primitive: Primitive, within: Bitset): Bitset
  verdictsOn(primitives: readonly Primitive[]): KnownVerdicts
  /** Whether all that was found in the rows, and not in their cells, is still so. Only `inUse` is then kept. */
  recheck(inUse: readonly Primitive[]): boolean
}

/** Where no scan gives all verdicts at once, rows are tested as they are needed. */
type Matcher = Verdicts & CellTester & { key: string }

/** The texts of which a passing cell has one, if the primitive is such a search. */
function searchedTexts(primitive: Primitive): string[] {
  const isSearch =
    primitive.kind === 'text' && primitive.mode === 'contains' && primitive.subject !== 'phone'
  return isSearch && !primitive.patterns.includes('') ? primitive.patterns : []
}

export function createMatchers(
  reading: ColumnReading,
  column: ColumnConfig,
  context: ResolvedContext,
  known: KnownVerdicts | undefined,
): Matchers {
  const { rows, stored } = reading
  // A filter keeps its primitives from edit to edit, so it finds them here however many it has.
  let inFilters = new WeakMap<Primitive, Matcher>()
  let recent = boundedCache<string, Matcher>(CACHED_CONDITIONS)
  let lastSearch: (Required<Verdicts> & { text: string }) | undefined
  let searchedOptions: FoldedOption[] | undefined

  function findOptions(): FoldedOption[] {
    return foldedOptions(
      stored.samples!().map((row) => rows[row]),
      column,
    )
  }

  function onCells(primitive: Primitive): Primitive {
    if (!isLabelSearch(primitive)) return primitive
    searchedOptions ??= findOptions()
    const found = searchedOptions.filter(labelTest(primitive))
    return hasAnyOption(
      column,
      found.map(({ value }) => value),
    )
  }

  function firstVerdicts(primitive: Primitive): Verdicts {
    const passed = primitive.kind === 'custom' ? undefined : stored.scan(primitive)
    if (passed) return { passed }
    const verdicts = noVerdicts(rows.length)
    const texts = searchedTexts(primitive)
    if (texts.length === 0) return verdicts
    // While someone types, a row that failed the shorter search fails the longer one.
    const shorter = lastSearch
    if (shorter && texts.every((text) => text.includes(shorter.text)))
      verdicts.undecided = unite(shorter.undecided.slice(), shorter.passed)
    lastSearch = { ...verdicts, text: texts[0]! }
    return verdicts
  }

  function testerOf(primitive: Primitive): CellTester {
    return primitive.kind === 'custom'
      ? { cellAt: (row) => rows[row], passes: customTest(primitive, column, context) }
      : { cellAt: (row) => stored.cellAt(row), passes: cellTest(primitive) }
  }

  function matcherOf(given: Primitive): Matcher {
    const found = inFilters.get(given)
    if (found) return found
    const primitive = onCells(given)
    const matcher = recent(planKey(primitive), (key) => {
      const { passed, undecided } = known?.get(key) ?? firstVerdicts(primitive)
      const { cellAt, passes } = testerOf(primitive)
      return { key, passed, undecided, cellAt, passes }
    })
    inFilters.set(given, matcher)
    return matcher
  }

  /** A custom operator may look at any part of a row. */
  function verdictsHold(primitive: Primitive): boolean {
    const matcher = inFilters.get(primitive)
    if (primitive.kind !== 'custom' || !matcher) return true
    const { passed, undecided } = matcher
    const passes = customTest(primitive, column, context)
    return rows.every(
      (item, row) => hasRow(undecided!, row) || passes(item) === hasRow(passed, row),
    )
  }

  return {
    match(primitive, within) {
      const matcher = matcherOf(primitive)
      const { passed, undecided } = matcher
      if (!undecided || !overlaps(within, undecided)) return passed
      const texts = searchedTexts(primitive)
      if (texts.length > 0) reading.joinedText()?.search(texts, within, { passed, undecided })
      if (overlaps(within, undecided)) decide(within, { passed, undecided }, matcher)
      return passed
    },
    verdictsOn(primitives) {
      const matchers = primitives.flatMap((primitive) => inFilters.get(primitive) ?? [])
      return new TextMap(matchers.map(({ key, passed, undecided }) => [key, { passed, undecided }]))
    },
    recheck(inUse) {
      if (searchedOptions && !sameValue(searchedOptions, findOptions())) return false
      if (!inUse.every(verdictsHold)) return false
      const before = inFilters
      inFilters = new WeakMap()
      recent = boundedCache(CACHED_CONDITIONS)
      known = undefined
      for (const primitive of inUse) {
        const matcher = before.get(primitive)
        if (matcher)
          inFilters.set(
            primitive,
            recent(matcher.key, () => matcher),
          )
      }
      return true
    },
  }
}
