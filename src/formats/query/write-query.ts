import type { ColumnConfig } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import { type ReadScope, scopeOf } from '../../columns/read-scope.js'
import { scalarText } from '../../columns/value-kinds.js'
import {
  type FilterModel,
  type FilterNode,
  type FiltersInput,
  SEARCH_ID,
} from '../../model/filters.js'
import { excerpt, Problem } from '../../model/problem.js'
import { sameValue } from '../../model/same-value.js'
import { childrenOf, isCondition } from '../../model/tree.js'
import type { FilterContext } from '../../values/context.js'
import type { FilterLimits } from '../limits.js'
import { jsonOperator, writableState } from '../writable-state.js'
import { readQuery } from './read-query.js'

const NO_LIMITS: FilterLimits = {
  bytes: Infinity,
  depth: Infinity,
  conditions: Infinity,
  values: Infinity,
  cost: Infinity,
}
const UNSAFE_VALUE = /^$|[\s\p{C}"“”„«(),\\]|^[<>=]/u
// A query that starts with a square or curly bracket would be read as JSON.
const UNSAFE_ID = /:|^[-~[{]|^(AND|OR)$/

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`

export function writeValue(value: unknown): string {
  if (value === null || value === undefined) return ''
  const text = scalarText(value) ?? excerpt(value)
  return UNSAFE_VALUE.test(text) ? quote(text) : text
}

export function writeId(id: string): string {
  return UNSAFE_ID.test(id) ? quote(id) : writeValue(id)
}

function shortForms(condition: FilterModel, column: ColumnConfig): string[] {
  const operator = findOperator(column, condition.operator)
  if (!operator || operator.arity === 'none') return []
  const { symbol } = operator.negative ? findOperator(column, operator.twin)! : operator
  const id = writeId(column.id)
  const values = condition.values.map(writeValue)
  const forms = [
    column.id === SEARCH_ID && writeId(`${condition.values[0]}`),
    operator.arity !== 'range' && `${id}:${values.join()}`,
    symbol &&
      (symbol === '..' ? `${id}:${values.join(symbol)}` : `${id}:${symbol}${values.join()}`),
  ]
  return forms.flatMap((form) => (form ? `${operator.negative ? '-' : ''}${form}` : []))
}

/** The first short form that reads back as the same condition, or else the form with a name. */
function writeCondition({ disabled: _, ...condition }: FilterModel, scope: ReadScope): string {
  const column = scope.columns.find(condition.columnId)
  const short = (column instanceof Problem ? [] : shortForms(condition, column)).find((form) =>
    sameValue(readQuery(form, scope, NO_LIMITS).filters, [condition]),
  )
  if (short) return short
  const name = jsonOperator(condition, scope)
    .replace(/\W/g, '_')
    .replace(/^(?=\d|$)/, '_')
  return `${writeId(condition.columnId)}:${name}(${condition.values.map(writeValue).join()})`
}

/** `bare` leaves off the brackets of a group whose parent supplies its own. */
function writeNode(node: FilterNode, scope: ReadScope, bare = false): string {
  const prefix = node.disabled ? '~' : ''
  if (isCondition(node)) return prefix + writeCondition(node, scope)
  if ('not' in node) return `${prefix}-(${writeNode(node.not, scope, true)})`
  const members = childrenOf(node).map((member) => writeNode(member, scope))
  const body = members.join('or' in node ? ' OR ' : ' ')
  return bare && !prefix ? body : `${prefix}(${body})`
}

/**
 * Writes filters as query text, for a URL, a search box or the clipboard. The context matters only
 * for a `Date` on a `date` column, which becomes its day in that time zone.
 */
export function toQuery(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  context?: FilterContext,
): string {
  const scope = scopeOf(columns, context)
  const nodes = writableState(filters, scope)
  return nodes.map((node) => writeNode(node, scope, nodes.length === 1 && 'or' in node)).join(' ')
}
