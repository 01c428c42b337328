import type { ColumnConfig } from '../columns/config.js'
import { withLooseNames } from '../columns/loose-names.js'
import { scopeOf } from '../columns/read-scope.js'
import { excerpt, Problem } from '../model/problem.js'
import type { FilterContext } from '../values/context.js'
import { typedContext } from '../values/typed/typed-context.js'
import { checkSize, checkTree, DEFAULT_LIMITS, type FilterLimits } from './limits.js'
import { readQuery } from './query/read-query.js'
import { readJSON } from './read-json.js'
import { isFields, type ParsedFilters, readTree } from './read-tree.js'
import { refusal } from './refusal.js'
import { nodeTranslator } from './shapes/translate.js'

/** The context to read in, and how much input to accept. */
export interface ParseOptions extends FilterContext {
  limits?: Partial<FilterLimits>
}

export function limitsOf(options: ParseOptions): FilterLimits {
  const given = Object.entries(options.limits ?? {}).filter(([, limit]) => limit !== undefined)
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) }
}

export const looksLikeJSON = (text: string): boolean => /^\s*[[{]/.test(text)

/** `missingZone` stands in for the runtime's time zone, which a server must not use. */
export function readInput(
  input: unknown,
  columns: readonly ColumnConfig[],
  options: ParseOptions,
  missingZone?: () => string,
): ParsedFilters {
  const scope = scopeOf(columns, options, missingZone)
  const localScope = {
    columns: withLooseNames(scope.columns),
    context: typedContext(scope.context, options.locale),
  }
  const limits = limitsOf(options)

  function readValue(value: unknown): ParsedFilters {
    if (!Array.isArray(value) && !isFields(value))
      throw new Problem('notFilter', { value: excerpt(value) }, 'syntax')
    const nodes = [value].flat().map(nodeTranslator(localScope, limits))
    const [root] = nodes
    const isTopLevel =
      !Array.isArray(value) && isFields(root) && !root.disabled && Array.isArray(root.and)
    const topLevel = isTopLevel ? (root.and as unknown[]) : nodes
    checkTree(topLevel, limits)
    return readTree(topLevel, localScope)
  }

  function read(source: unknown, join?: unknown, isInBody = false): ParsedFilters {
    if (typeof source === 'string' && !looksLikeJSON(source)) {
      return readQuery(source, { ...scope, fallbackLocale: options.locale }, limits)
    }
    const value = typeof source === 'string' ? readJSON(source.trim(), limits) : (source ?? [])
    const isBody =
      isFields(value) &&
      'filters' in value &&
      !('operator' in value || 'groups' in value || 'not' in value)
    if (isBody && !isInBody) return read(value.filters, value.joinOperator, true)
    return readValue(join && Array.isArray(value) ? { operator: join, filters: value } : value)
  }

  try {
    checkSize(input, limits)
    return read(input)
  } catch (error) {
    return refusal(error)
  }
}

/**
 * Reads filters from anywhere: state, shared JSON, query text or another tool's JSON, as a value or
 * as a string. It returns the valid part in canonical form, with an issue for each part left out.
 * No input makes it throw.
 */
export function parseFilters(
  input: unknown,
  columns: readonly ColumnConfig[],
  options: ParseOptions = {},
): ParsedFilters {
  return readInput(input, columns, options)
}
