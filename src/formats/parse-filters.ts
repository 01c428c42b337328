import type { ColumnConfig } from '../columns/config.js'
import { withLooseNames } from '../columns/loose-names.js'
import { type ReadScope, scopeOf } from '../columns/read-scope.js'
import { isFields } from '../model/fields.js'
import { excerpt, Problem } from '../model/problem.js'
import type { FilterContext } from '../values/context.js'
import { typedContext } from '../values/typed/typed-context.js'
import { canonicalState } from './canonical-state.js'
import { isEnvelope, openEnvelope } from './envelope.js'
import { checkLimit, checkSize, checkTree, type FilterLimits, limitsOf } from './limits.js'
import { checkCarrierOptions } from './narrowing-options.js'
import { readQuery } from './query/read-query.js'
import type { QueryWords } from './query/typed/typed-scope.js'
import { looksLikeJSON, readJSON } from './read-json.js'
import type { ParsedFilters } from './read-tree.js'
import { refusal } from './refusal.js'
import { refuseRoundedNumbers } from './rounded-numbers.js'
import { nodeTranslator } from './shapes/translate.js'
import { unsupportedKey } from './stray-keys.js'
import { workOf } from './work.js'

// To a person, `[bug] crash` is a search.
const PASTED_JSON = /^\s*(\[\s*[{\]]|\{\s*["}])/
// Enough to name the cause; a body could hold a hundred thousand.
const MAX_STRAY_KEYS = 10

/** The context to read in, and how much input to accept. */
export interface ParseOptions extends FilterContext {
  limits?: Partial<FilterLimits>
  /** Reads query text as a person types it: `not done`, `points >= 5`, `due:last week`. Not for links. */
  typed?: boolean
  /** With `typed`: the app's own words, such as `@me` or `is:open`. */
  words?: QueryWords
}

export type TypedReader = (
  text: string,
  scope: ReadScope,
  options: ParseOptions,
  limits: FilterLimits,
) => ParsedFilters

/** How a server reads more strictly than a page, and a page in more words. */
interface Manner {
  /** Reads text under `typed`. It is passed in, so that a page which only opens links need not load it. */
  readTyped?: TypedReader
  /** Stands in for the runtime's time zone, which a server must not use. */
  missingZone?: () => string
  /** The input may have been through another JSON parser. */
  mayBeRounded?: boolean
  /** As in `ReadScope`. */
  isStrict?: boolean
  fillsVariables?: boolean
}

export function readInput(
  input: unknown,
  columns: readonly ColumnConfig[],
  options: ParseOptions = {},
  { missingZone, mayBeRounded, isStrict, fillsVariables, readTyped }: Manner = {},
): ParsedFilters {
  checkCarrierOptions(options)
  const scope = { ...scopeOf(columns, options, missingZone), isStrict, fillsVariables }
  const localScope = {
    isStrict,
    fillsVariables,
    columns: withLooseNames(scope.columns),
    context: typedContext(scope.context, options.locale),
  }
  const limits = limitsOf(options)

  /** Anything but query text becomes a value. */
  function unpack(source: unknown): unknown {
    const isJSON =
      typeof source === 'string' &&
      (options.typed ? PASTED_JSON.test(source) : looksLikeJSON(source))
    return isJSON ? readJSON(source.trim(), limits) : (source ?? [])
  }

  function readContents(contents: unknown): ParsedFilters {
    if (typeof contents === 'string' && options.typed && readTyped)
      return readTyped(contents, scope, options, limits)
    if (typeof contents === 'string')
      return readQuery(contents, { ...scope, fallbackLocale: options.locale }, limits)
    if (!Array.isArray(contents) && !isFields(contents))
      throw new Problem('notFilter', { value: excerpt(contents) }, 'syntax')
    const nodes = [contents].flat().map(nodeTranslator(localScope, limits))
    const [root] = nodes
    const isTopLevel =
      !Array.isArray(contents) && isFields(root) && !root.disabled && Array.isArray(root.and)
    const topLevel = isTopLevel ? (root.and as unknown[]) : nodes
    checkTree(topLevel, localScope, limits)
    return canonicalState(topLevel, localScope)
  }

  function read(value: unknown): ParsedFilters {
    if (!isEnvelope(value)) return readContents(value)
    const { contents, strayKeys } = openEnvelope(value, unpack(value.filters))
    const { filters, issues } = readContents(contents)
    const strays = strayKeys.slice(0, MAX_STRAY_KEYS).map((key) => unsupportedKey(key).at([]))
    return { filters, issues: [...strays, ...issues] }
  }

  try {
    checkSize(input, limits)
    if (mayBeRounded) refuseRoundedNumbers(input)
    const parsed = read(unpack(input))
    checkLimit(limits, 'work', workOf(parsed.filters, scope))
    return parsed
  } catch (error) {
    return refusal(error)
  }
}
