import { columnPaths } from '../../../columns/column-path.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { withLooseNames } from '../../../columns/loose-names.js'
import { defaultOperator } from '../../../columns/operators.js'
import { scopeInside } from '../../../columns/read-scope.js'
import { isRelated } from '../../../columns/settings.js'
import { type FilterNode, type FiltersState, SEARCH_ID } from '../../../model/filters.js'
import type { FilterIssue } from '../../../model/issue.js'
import { Problem } from '../../../model/problem.js'
import { sameValue } from '../../../model/same-value.js'
import { conditionsIn } from '../../../model/tree.js'
import { withinScope } from '../../flat-filters.js'
import { fromPath, someWhere } from '../../one-related-row.js'
import { leadingOperators } from '../../phrases/operator-words.js'
import { quote } from '../write-query.js'
import * as inWords from './in-words.js'
import { joiningWords } from './joining-words.js'
import { readTypedText } from './read-typed-query.js'
import { typedOption } from './typed-option.js'
import type { TypedScope } from './typed-scope.js'

/** What some text in the menu could mean. A person picks one, so here it is safe to guess. */
export interface LooseReadings {
  /** The text as a query, if it is one that names a column. */
  query?: FiltersState
  /** Why it is not, if it looks like one. */
  issues: FilterIssue[]
  /** Readings of plain words, such as `status done` or `last month`. */
  guesses: FiltersState[]
  /** For `status dnoe`: the words name a column, but none of its options. */
  nearMisses: FilterIssue[]
}

const NEGATION = /^(?:(?:not|no|without) +|[-!] *(?=\D))/i
const PRESENCE = /^(?:(has|with)|no|without) +(?:an? +)?(.+)$/i
const FITS_ANY_COLUMN = /^(-?[\d., ]*|\*|none|empty|null|blank)$/i
const DOTTED_DATE = /^\d\d?\. ?\d\d?\. ?(\d\d){1,2}$/
const MAX_LENGTH = 200

const NO_GUESSES = { guesses: [], nearMisses: [] }

const termOf = ({ id }: ColumnConfig, values: string): string => `${quote(id)}:${values}`

/** The ways to say `rest` of a column, as query text. */
function termsFor(column: ColumnConfig, rest: string, scope: TypedScope): string[] {
  const { kind } = defaultOperator(column)
  const asValue = kind.name === 'text' ? quote(rest) : rest
  const named = leadingOperators(rest, column, scope.vocabulary).flatMap(
    ({ operator, rest: operand }) => {
      if (operator.arity === 'none') return operand ? [] : termOf(column, `${operator.json}()`)
      if (!operand) return []
      if (operator.kind.name === 'text')
        return termOf(column, `${operator.json}(${quote(operand)})`)
      return operator.json.includes('all') || operator.json.includes('exactly')
        ? []
        : `${operator.negative ? '-' : ''}${termOf(column, operand)}`
    },
  )
  // Numbers and dates read their operators' names themselves.
  return kind.name === 'text' || kind.name === 'option' || kind.name === 'boolean'
    ? [...named, termOf(column, asValue)]
    : [termOf(column, asValue)]
}

/** `status done`, `cost over 500`. */
function afterColumnName(text: string, scope: TypedScope): string[][] {
  const words = text.split(' ')
  return words.slice(1).flatMap((_, index) => {
    const column = scope.columns.find(words.slice(0, index + 1).join(' '))
    return column instanceof Problem
      ? []
      : [termsFor(column, words.slice(index + 1).join(' '), scope)]
  })
}

/** `done`, `last month`, `> 500`: a value that says by itself which columns it could be of. */
function withoutColumnName(text: string, isNegated: boolean, scope: TypedScope): string[][] {
  return scope.columns.list.flatMap((column) => {
    if (column.hidden) return []
    const { kind } = defaultOperator(column)
    if (kind.name === 'boolean')
      return scope.columns.find(text) === column ? [[termOf(column, 'true')]] : []
    // The menu lists plain options itself, and any bare number would fit every number column.
    const isTelling =
      kind.name === 'option'
        ? isNegated && typedOption(text, scope.knownOptions(column).options) !== undefined
        : kind.name !== 'text' &&
          (!FITS_ANY_COLUMN.test(text) || (kind.name === 'date' && DOTTED_DATE.test(text)))
    return isTelling ? [[termOf(column, kind.name === 'option' ? quote(text) : text)]] : []
  })
}

function guessesFor(
  text: string,
  scope: TypedScope,
): Pick<LooseReadings, 'guesses' | 'nearMisses'> {
  const [, isWanted, name = ''] = PRESENCE.exec(text) ?? []
  const present = scope.columns.find(name)
  const rest = text.replace(NEGATION, '')
  const sign = rest === text ? '' : '-'
  const alternatives = [
    ...(present instanceof Problem
      ? []
      : [[termOf(present, isWanted ? 'not_empty()' : 'empty()')]]),
    ...[...afterColumnName(rest, scope), ...withoutColumnName(rest, Boolean(sign), scope)].map(
      (terms) => terms.map((term) => (sign + term).replace(/^--/, '')),
    ),
  ]
  const readings = alternatives.map((terms) => terms.map((term) => readTypedText(term, scope)))
  // Of each list, the first term that is valid and leaves no word over.
  const guesses = readings.flatMap((list) =>
    list
      .filter(
        ({ filters, issues }) => issues.length === 0 && filters.length === 1 && !hasSearch(filters),
      )
      .filter(({ filters }) => withinScope(filters, scope).issues.length === 0)
      .slice(0, 1)
      .map(({ filters }) => filters),
  )
  const issues = guesses.length > 0 ? [] : readings.flat().flatMap((read) => read.issues)
  return { guesses, nearMisses: issues.filter(({ reason }) => reason === 'unknownOption') }
}

export const hasSearch = (filters: FiltersState): boolean =>
  conditionsIn(filters).some(({ columnId }) => columnId === SEARCH_ID)

/** The conditions that some words are an option of, or a yes-or-no column's name. */
function namedBy(text: string, scope: TypedScope): FilterNode[] {
  return scope.columns.list.flatMap((column) => {
    const { kind } = defaultOperator(column)
    const isOption =
      kind.name === 'option' && typedOption(text, scope.knownOptions(column).options) !== undefined
    const isFlag = kind.name === 'boolean' && scope.columns.find(text) === column
    if (column.hidden || !(isOption || isFlag)) return []
    return readTypedText(termOf(column, isFlag ? 'true' : quote(text)), scope).filters
  })
}

/** `urgent or high`, `todo, done`, and pasted cells: options with no column's name. */
function listGuesses(text: string, scope: TypedScope): FiltersState[] {
  const { comma, orInList, andInList } = joiningWords(scope)
  const split = (part: string, separators: RegExp[]): string[] =>
    part.split(new RegExp(separators.map(({ source }) => source).join('|'), 'i'))
  const between = (word: RegExp): RegExp => new RegExp(`(?<![a-z])${word.source}`)
  const needsAll = split(text, [between(andInList)]).length > 1
  const needsAny = split(text, [between(orInList)]).length > 1
  const names = split(text, [between(orInList), between(andInList), comma]).map((name) =>
    name.trim(),
  )
  if (names.length < 2 || (needsAll && needsAny)) return []
  const candidates = names.map((name) => namedBy(name, scope))
  if (candidates.some((nodes) => nodes.length === 0)) return []
  const inOneColumn = scope.columns.list
    .filter(({ id }) => candidates.every((nodes) => nodes.some(({ columnId }) => columnId === id)))
    .map((column) => {
      const values = names.map(quote)
      return needsAll && column.type === 'multiOption'
        ? values.map((value) => termOf(column, value)).join(' ')
        : termOf(column, values.join())
    })
    .map((query) => readTypedText(query, scope))
  if (inOneColumn.length > 0)
    return inOneColumn.flatMap(({ filters, issues }) => (issues.length > 0 ? [] : [filters]))
  const nodes = candidates.map(([first]) => first!)
  return [needsAny ? [{ or: nodes }] : nodes]
}

/** `late`, `total > 500`: what the text could mean of a related row, with no word of the related column. */
function relatedGuesses(text: string, scope: TypedScope): FiltersState[] {
  return scope.columns.list
    .filter((column) => isRelated(column) && !column.hidden)
    .flatMap(({ id }) => {
      const inside = scopeInside(scope, id)
      const { query, guesses } = readingsIn(text, inside)
      const named = namedBy(text, inside).map((node) => [node])
      const all = [...named, ...(query && !hasSearch(query) ? [query] : []), ...guesses]
      return all
        .filter((where, index) => all.findIndex((other) => sameValue(other, where)) === index)
        .map((where) => [fromPath(someWhere(id, where), scope.columns)])
    })
}

function readingsIn(typed: string, scope: TypedScope): LooseReadings {
  const { filters, issues: faults } = readTypedText(typed, scope)
  const namesColumn = conditionsIn(filters).some(({ columnId }) => columnId !== SEARCH_ID)
  const issues = [...faults, ...(namesColumn ? withinScope(filters, scope).issues : [])]
  const text = typed.trim().replace(/\s+/g, ' ')
  const query = namesColumn && issues.length === 0 ? filters : undefined
  const isGuessed = text.length <= MAX_LENGTH && (!namesColumn || (query && hasSearch(query)))
  const { guesses, nearMisses } = isGuessed ? guessesFor(text, scope) : NO_GUESSES
  const isAllowed = (nodes: FiltersState): boolean => withinScope(nodes, scope).issues.length === 0
  const lists = isGuessed ? listGuesses(text, scope).filter(isAllowed) : []
  const related = isGuessed ? relatedGuesses(text, scope).filter(isAllowed) : []
  // The column that is unknown here is then one of the related rows.
  const isExplained = ({ code }: FilterIssue): boolean =>
    code === 'unknown-column' && related.length > 0
  return {
    query,
    issues: issues.filter((issue) => issue.code !== 'syntax' && !isExplained(issue)),
    guesses: [...guesses, ...lists, ...related],
    nearMisses,
  }
}

/** Where a column's cells and the locale read the text differently, it gives both, the cells' first. */
export function looseReadings(typed: string, given: TypedScope): LooseReadings {
  const scope = { ...given, inWords, columns: withLooseNames(given.columns) }
  const first = readingsIn(typed, { ...scope, notation: 'cells' })
  // They can differ only in what stands between digits, and on a column that says how its cells are written.
  const mayDiffer =
    /\p{Nd}[^\p{L}\p{Nd}]\p{Nd}/u.test(typed) &&
    columnPaths(given.columns.list).some((path) => path.at(-1)!.cells)
  if (!mayDiffer) return first
  const second = readingsIn(typed, { ...scope, notation: 'locale' })
  const known = [first.query, ...first.guesses]
  const others = [second.query, ...second.guesses].filter(
    (filters): filters is FiltersState =>
      filters !== undefined && !known.some((other) => sameValue(other, filters)),
  )
  return { ...first, guesses: [...first.guesses, ...others] }
}
