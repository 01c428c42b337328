import type { AnyColumns } from '../../checks/checked.js'
import type { CheckedFilters } from '../../checks/filters.js'
import type { ColumnConfig } from '../../columns/config.js'
import { subjectOf } from '../../columns/measure.js'
import { findOperator } from '../../columns/operators.js'
import { scopeInside, scopeOf } from '../../columns/read-scope.js'
import { hasDates } from '../../columns/settings.js'
import { scalarText } from '../../columns/value-kinds.js'
import {
  type FilterModel,
  type FilterNode,
  type FiltersInput,
  type RelatedCondition,
  SEARCH_ID,
} from '../../model/filters.js'
import { kindOf, viewOf } from '../../model/node-kind.js'
import { excerpt, Problem } from '../../model/problem.js'
import { isColumnValue, isVariable, operandsOf } from '../../model/refs.js'
import { sameValue } from '../../model/same-value.js'
import { conditionsIn } from '../../model/tree.js'
import type { FilterContext } from '../../values/context.js'
import type { FilterLimits } from '../limits.js'
import type { ParsedFilters } from '../read-tree.js'
import { jsonOperator, writableState } from '../writable-state.js'
import { plusText } from './column-values.js'
import { readQuery } from './read-query.js'
import { mayBeInWords } from './typed/may-be-in-words.js'
import { readTypedText } from './typed/read-typed-query.js'
import { type QueryWords, type TypedScope, typedScope } from './typed/typed-scope.js'

const NO_LIMITS: FilterLimits = {
  bytes: Infinity,
  depth: Infinity,
  conditions: Infinity,
  values: Infinity,
  cost: Infinity,
  work: Infinity,
}
/** A decimal point, a decimal comma, and spaces between thousands. */
const NUMBER_LOCALES = ['en', 'de', 'fr']
const UNSAFE_VALUE = /^$|[\s\p{C}"“”„«(),\\]|^[<>=]|^not$/iu
// A query that starts with a square or curly bracket would be read as JSON.
const UNSAFE_ID = /[:|]|^[-~[{]|^(AND|OR)$/

export const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`

function writeValue(value: unknown): string {
  if (value === null || value === undefined) return ''
  if (isVariable(value)) return `$(${writeValue(value.variable)})`
  if (isColumnValue(value)) return `@(${writeValue(value.column)})${plusText(value)}`
  const text = scalarText(value) ?? excerpt(value)
  return UNSAFE_VALUE.test(text) ? quote(text) : text
}

export function writeId(id: string): string {
  return UNSAFE_ID.test(id) ? quote(id) : writeValue(id)
}

const quoteValue = (value: unknown): string =>
  typeof value === 'string' ? quote(value) : writeValue(value)

const writeShort = (value: unknown): string =>
  isColumnValue(value) ? `@${value.column}${plusText(value)}` : writeValue(value)

/** `id` is all that stands before the colon. */
function shortForms(
  condition: FilterModel,
  column: ColumnConfig,
  id: string,
  quotesSearches: boolean,
): string[] {
  const operator = findOperator(column, condition.operator)
  if (!operator || operator.arity === 'none') return []
  const { symbol } = operator.negative ? findOperator(column, operator.twin)! : operator
  const word = `${condition.values[0]}`
  const searches =
    column.id !== SEARCH_ID ? [] : quotesSearches ? [quote(word)] : [writeId(word), quote(word)]
  const terms = (operator.kind.name === 'text' ? [writeShort, quoteValue] : [writeShort]).flatMap(
    (write) => {
      const values = operandsOf(condition).map(write)
      return [
        operator.arity !== 'range' && `${id}:${values.join()}`,
        // Where a comma marks decimals, `5,8` is typed for one number.
        operator.kind.name === 'number' &&
          operator.arity === 'many' &&
          /^-?\d+,(?!\d{3}$)\d+$/.test(values.join()) &&
          `${id}:${values.join(', ')}`,
        symbol &&
          (symbol === '..' ? `${id}:${values.join(symbol)}` : `${id}:${symbol}${values.join()}`),
      ]
    },
  )
  return [...searches, ...terms].flatMap((form) =>
    form ? `${operator.negative ? '-' : ''}${form}` : [],
  )
}

interface Writer extends TypedScope {
  /** A bare search word could pass for a part of the term before or after it. */
  quotesSearches: boolean
  /** Between braces, any brace of a value or an id must be in quotes. */
  isInBraces?: boolean
}

/** Whether a link and a person's typing both read the text as these nodes. */
function readsBack(text: string, wanted: FilterNode[], scope: TypedScope): boolean {
  const own = scope.locale ?? 'en'
  // Only digits with a mark or a space between them are read differently from place to place.
  const locales = /\d[., ]\d/.test(text) ? new Set([own, ...NUMBER_LOCALES]) : [own]
  const isWanted = ({ filters }: ParsedFilters): boolean => sameValue(filters, wanted)
  return (
    isWanted(readQuery(text, scope, NO_LIMITS)) &&
    [...locales].every((locale) => isWanted(readTypedText(text, { ...scope, locale }, NO_LIMITS)))
  )
}

function operatorName(condition: FilterModel, writer: Writer): string {
  return jsonOperator(condition, writer)
    .replace(/\W/g, '_')
    .replace(/^(?=\d|$)/, '_')
}

const withoutQuoted = (text: string): string => text.replace(/"(?:[^"\\]|\\[\s\S])*"/g, '')

/**
 * The first short form that reads back as the same condition, or else the form with a name.
 * `measure` follows the id of a related column, as in `orders:count{…}`.
 */
function writeCondition(
  { disabled: _, ...condition }: FilterModel,
  writer: Writer,
  measure = '',
): string {
  const column = subjectOf(condition, writer.columns)
  const ids = [writeId(condition.columnId), quote(condition.columnId)].map((id) => id + measure)
  const name = operatorName(condition, writer)
  const fitsBraces = (form: string): boolean =>
    !writer.isInBraces || !/[{}]/.test(withoutQuoted(form.replace(measure, '')))
  const short =
    column instanceof Problem ? [] : shortForms(condition, column, ids[0]!, writer.quotesSearches)
  const named = ids.flatMap((id) =>
    [writeValue, quoteValue].map(
      (write) => `${id}:${name}(${operandsOf(condition).map(write).join()})`,
    ),
  )
  const forms = [...short, ...named].filter(fitsBraces)
  // A faulty condition reads back in no form.
  return forms.find((form) => readsBack(form, [condition], writer)) ?? named.find(fitsBraces)!
}

function writeRelated(condition: RelatedCondition, writer: Writer): string {
  const { columnId, aggregate, of, where, values } = condition
  const inside = { ...scopeInside(writer, columnId), quotesSearches: true, isInBraces: true }
  const braces = `{${writeNodes(where, inside)}}`
  const measured = of === undefined ? '' : `(${writeName(`${of}`)})`
  const isKnown = !(writer.columns.find(columnId) instanceof Problem)
  if (aggregate !== undefined) {
    const name = `${aggregate}`.replace(/[^a-z]/gi, '_')
    return writeCondition(
      condition,
      writer,
      `:${name}${measured}${where.length > 0 || !isKnown ? braces : ''}`,
    )
  }
  const id = writeName(columnId)
  // Values make it faulty, and so must what is written.
  const name = operatorName(condition, writer) + (values.length > 0 ? '_with_values' : '')
  const { disabled: _, ...enabled } = condition
  const short = `${name === 'none' ? '-' : ''}${id}:${braces}`
  return readsBack(short, [enabled], writer) ? short : `${id}:${name}${measured}${braces}`
}

const writeName = (id: string): string => (/[{}]/.test(id) ? quote(id) : writeId(id))

function writeNodes(nodes: FilterNode[], writer: Writer): string {
  return nodes
    .map((node) => writeNode(node, writer, nodes.length === 1 && kindOf(node) === 'or'))
    .join(' ')
}

/** `bare` leaves off the brackets of a group whose parent supplies its own. */
function writeNode(node: FilterNode, writer: Writer, bare = false): string {
  const prefix = node.disabled ? '~' : ''
  const view = viewOf(node)
  switch (view.kind) {
    case 'condition':
      return prefix + writeCondition(view.condition, writer)
    case 'related':
      return prefix + writeRelated(view.condition, writer)
    case 'not':
      return `${prefix}-(${writeNode(view.members[0]!, writer, true)})`
    case 'and':
    case 'or': {
      const members = view.members.map((member) => writeNode(member, writer))
      const body = members.join(view.kind === 'or' ? ' OR ' : ' ')
      return bare && !prefix ? body : `${prefix}(${body})`
    }
  }
}

/** In one language or another, the word after `due:2026` is a month. */
function endsInYear(condition: FilterModel | undefined): boolean {
  return !!condition && hasDates(condition) && /^\d{4}(-\d\d)?$/.test(`${condition.values.at(-1)}`)
}

/** Writes text that means the same in a link, and typed in this locale or any that writes numbers otherwise. */
export function writeQuery(filters: FiltersInput, scope: TypedScope): string {
  const nodes = writableState(filters, scope)
  const write = (quotesSearches: boolean): string => writeNodes(nodes, { ...scope, quotesSearches })
  const text = write(false)
  const conditions = conditionsIn(nodes)
  const searchesAt = conditions.flatMap(({ columnId }, index) =>
    columnId === SEARCH_ID ? index : [],
  )
  if (searchesAt.length === 0) return text
  const followsYear = searchesAt.some((index) => endsInYear(conditions[index - 1]))
  const searched = searchesAt.map((index) => conditions[index]!.values.join(' ')).join(' ')
  const isRisky = followsYear || mayBeInWords(searched, scope)
  return !isRisky && readsBack(text, readQuery(text, scope, NO_LIMITS).filters, scope)
    ? text
    : write(true)
}

/**
 * Writes filters as query text, for a URL, a search box or the clipboard. It means the same when it is
 * read with `typed`. The time zone matters only for a `Date` on a `date` column, which becomes its day.
 */
export function toQuery<
  const TColumns extends AnyColumns = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
>(
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  context?: FilterContext & { words?: QueryWords },
): string
export function toQuery(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  context: FilterContext & { words?: QueryWords } = {},
): string {
  return writeQuery(filters, typedScope(scopeOf(columns, context), context))
}
