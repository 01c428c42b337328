import type { AnyColumns } from '../checks/checked.js'
import type { CheckedFilters } from '../checks/filters.js'
import { storedMinute, storedNumber } from '../columns/bounds.js'
import type { Operator } from '../columns/column-type.js'
import type { ColumnConfig, ColumnOption } from '../columns/config.js'
import { type MeasureColumn, nameInside, requireSubject, subjectOf } from '../columns/measure.js'
import { findOperator } from '../columns/operators.js'
import { type ReadScope, scopeInside, scopeOf } from '../columns/read-scope.js'
import { hasDates } from '../columns/settings.js'
import { durationValue } from '../columns/value-kinds.js'
import { asPath } from '../formats/one-related-row.js'
import { type Selection, selectionOf } from '../formats/or-empty.js'
import { readCondition } from '../formats/read-condition.js'
import { readTree } from '../formats/read-tree.js'
import {
  type ColumnValue,
  type FilterModel,
  type FilterNode,
  type FiltersInput,
  type FilterValue,
  type RelatedCondition,
  SEARCH_ID,
} from '../model/filters.js'
import { viewOf } from '../model/node-kind.js'
import { excerpt, Problem } from '../model/problem.js'
import { isColumnValue, isVariable, operandsOf } from '../model/refs.js'
import { TextMap } from '../model/text-map.js'
import type { FilterContext } from '../values/context.js'
import { periodName } from '../values/named-periods.js'
import { type Duration, readDuration } from '../values/relative-date.js'
import { sentenceTable } from './built-in.js'
import { dateName, dateRangeName, timeName, weekdayName } from './date-wording.js'
import type { FilterMessages } from './messages.js'
import { numberName } from './number-wording.js'
import { createWording, type Wording } from './wording.js'

export type OptionFinder = (column: ColumnConfig, value: string) => ColumnOption | undefined

/** Puts filters into words. */
export interface Describer {
  columnName(column: ColumnConfig): string
  operatorName(operator: Pick<Operator, 'name' | 'label'>, condition: FilterModel): string
  /** One for each value of a valid condition, or one for its range. */
  valueNames(selection: Selection): string[]
  sentence(nodes: readonly FilterNode[]): string
  /** For the `where` of a condition on a related column. */
  inside(columnId: string): Describer
}

const optionsByValue = new WeakMap<readonly ColumnOption[], Map<string, ColumnOption>>()

export function findIn(
  options: readonly ColumnOption[] | undefined,
  value: string,
): ColumnOption | undefined {
  if (!options) return undefined
  if (!optionsByValue.has(options))
    optionsByValue.set(options, new TextMap(options.map((option) => [option.value, option])))
  return optionsByValue.get(options)!.get(value)
}

export function createDescriber(
  wording: Wording,
  scope: ReadScope,
  findOption: OptionFinder,
): Describer {
  const { columns, context } = scope
  const say = wording.from(sentenceTable)
  function columnName(column: ColumnConfig | MeasureColumn): string {
    if ('measure' in column) return say(column.measure.aggregate, { column: column.displayName })
    return column.id === SEARCH_ID ? say('anyText') : column.displayName
  }

  const inside = (columnId: string): Describer =>
    createDescriber(wording, scopeInside(scope, columnId), findOption)

  function rangeName({ columnId, values }: FilterModel): string | undefined {
    const column = columns.find(columnId)
    const name = column instanceof Problem ? undefined : periodName(values, column.fiscalYearStart)
    return name && say(name)
  }

  // "Is Dec 3 or later" reads better than "is between", and so does "is Dec 3" for a range of one day.
  const operatorName: Describer['operatorName'] = ({ name, label }, condition) => {
    const values = operandsOf(condition)
    const isOneDate =
      hasDates(condition) &&
      values.length === 2 &&
      (values[0] === values[1] || rangeName(condition))
    const showsOneValue = values.includes(null) || isOneDate
    return wording.operator({
      name: showsOneValue ? name.replace(/^(is|is not) between$/, '$1') : name,
      label,
    })
  }

  function columnValueName(
    { column: id, plus }: ColumnValue,
    { kind }: Operator,
    column: ColumnConfig,
  ): string {
    const name = columnName(columns.get(id))
    // Beside a number or a date, a column's name cannot be taken for a value.
    if (kind.name !== 'number' && kind.name !== 'date') return say('otherColumn', { column: name })
    if (plus === undefined) return name
    const size = `${plus}`.replace('-', '')
    const amount = valueName(size, { kind: kind.name === 'date' ? durationValue : kind }, column)
    return `${name} ${size === `${plus}` ? '+' : '−'} ${amount}`
  }

  function valueName(
    value: FilterValue,
    { kind }: Pick<Operator, 'kind'>,
    column: ColumnConfig,
  ): string {
    if (value === null) return say('anyValue')
    switch (kind.name) {
      case 'option':
        return findOption(column, `${value}`)?.label ?? `${value}`
      case 'boolean':
        return say(value ? 'true' : 'false')
      case 'number':
        return numberName(storedNumber(value), column, wording)
      case 'date':
        return dateName(`${value}`, wording, context, column.fiscalYearStart)
      case 'time':
        return timeName(storedMinute(value), wording.locale)
      case 'weekday':
        return weekdayName(+value, wording.locale)
      case 'duration': {
        const { amount, unit } = readDuration(`${value}`) as Duration
        return wording.number(amount, { style: 'unit', unit, unitDisplay: 'long' })
      }
      default:
        return `${value}`
    }
  }

  function valueNames({ condition, withEmpty }: Selection): string[] {
    const column = requireSubject(condition, columns)
    const operator = findOperator(column, condition.operator)!
    const values = operandsOf(condition)
    if (operator.describe && values.length > 0)
      return [operator.describe(condition.values, wording.locale)]
    const names = values.map((value) => {
      if (isColumnValue(value)) return columnValueName(value, operator, column)
      if (!isVariable(value)) return valueName(value, operator, column)
      // Only among options can the word not be taken for a value.
      return value.variable === 'me' && operator.kind.name === 'option'
        ? say('me')
        : `@${value.variable}`
    })
    if (operator.arity !== 'range' || names.length === 0)
      return withEmpty ? [...names, findOption(column, '')?.label ?? say('empty')] : names
    const isQuantity = operator.kind.name === 'number'
    if (values[1] === null) return [say(isQuantity ? 'rangeFrom' : 'orLater', { from: names[0]! })]
    if (values[0] === null) return [say(isQuantity ? 'rangeUpTo' : 'orEarlier', { to: names[1]! })]
    // Reversed numbers are swapped when they filter. Reversed clock times wrap instead.
    if (isQuantity && Number(values[0]) > Number(values[1])) names.reverse()
    if (operator.kind.name === 'date' && values[0] === values[1]) return [names[0]!]
    const dates =
      operator.kind.name === 'date' &&
      (rangeName(condition) ?? dateRangeName(values.map(String), wording, context))
    // Digits have no direction of their own, and without the mark they would run left to right.
    const mark = wording.isRightToLeft ? '\u200f' : ''
    return [mark + (dates || say('range', { from: names[0]!, to: names[1]! }))]
  }

  /** As it was written, since nothing is known of what it means. */
  function faultySentence({ columnId, operator = '', values }: FilterModel): string {
    const column = columns.find(columnId)
    const name = column instanceof Problem ? columnId : columnName(column)
    return say('condition', {
      column: name,
      operator: wording.operator({ name: excerpt(operator) }),
      value: values.map(excerpt).join(', '),
    })
  }

  /** `where` is what narrows the rows that it measures. */
  function conditionSentence(selection: Selection, where?: string): string {
    const { condition } = selection
    const column = subjectOf(condition, columns)
    if (
      column instanceof Problem ||
      readCondition(column, condition.operator, operandsOf(condition), context, columns) instanceof
        Problem
    ) {
      return faultySentence(condition)
    }
    const { kind, arity, name, label, describe } = findOperator(column, condition.operator)!
    const names = valueNames(selection).map((text, place) =>
      kind.name === 'text' && !describe && !condition.refs?.[place]
        ? say('quoted', { text })
        : text,
    )
    // After "any of" or "all of", a plain list keeps "and" and "or" for joining conditions.
    const list = new Intl.ListFormat(
      wording.locale,
      arity === 'list' || / (of|all|exactly)$/.test(name)
        ? { style: 'narrow' }
        : { type: 'disjunction' },
    )
    const value = names.length === 0 && arity !== 'none' ? '…' : list.format(names)
    return say('condition', {
      column: where
        ? say('where', { column: columnName(column), filter: where })
        : columnName(column),
      operator: operatorName({ name, label }, condition),
      value,
    })
  }

  function relatedSentence(condition: RelatedCondition, isAmongOthers: boolean): string {
    const path = asPath(condition, columns)
    const { columnId, operator, aggregate, where } = path ?? condition
    const filter = where.length > 0 ? inside(columnId).sentence(where) : undefined
    if (aggregate) return conditionSentence({ condition, withEmpty: false }, filter)
    const column = columns.find(columnId)
    const name = column instanceof Problem ? columnId : columnName(column)
    const sentence = (operatorText: string, value: string): string =>
      say('condition', { column: name, operator: wording.operator({ name: operatorText }), value })
    if (!filter) return sentence(operator === 'has none where' ? 'is empty' : 'is not empty', '')
    const isOneThing = where.length === 1 && selectionOf(where[0]!) !== undefined
    if (path) return nameInside(name, filter)
    return sentence(excerpt(operator), isOneThing && !isAmongOthers ? filter : `(${filter})`)
  }

  function joined(nodes: readonly FilterNode[], key: 'and' | 'or'): string {
    const phrases = nodes.map((node) => phrase(node, nodes.length > 1))
    return phrases.length > 0
      ? phrases.reduce((first, second) => say(key, { first, second }))
      : say('emptyGroup')
  }

  function bodyOf(node: FilterNode, isAmongOthers: boolean): string {
    const view = viewOf(node)
    switch (view.kind) {
      case 'condition':
        return conditionSentence({ condition: view.condition, withEmpty: false })
      case 'related':
        return relatedSentence(view.condition, isAmongOthers)
      case 'not':
        return say('not', { filter: phrase(view.members[0]!, false) })
      case 'and':
      case 'or': {
        const selection = selectionOf(node)
        if (selection) return conditionSentence(selection)
        const filter = joined(view.members, view.kind)
        return isAmongOthers || node.disabled ? `(${filter})` : filter
      }
    }
  }

  function phrase(node: FilterNode, isAmongOthers: boolean): string {
    const filter = bodyOf(node, isAmongOthers).trim()
    return node.disabled ? say('disabled', { filter }) : filter
  }

  return {
    columnName,
    operatorName,
    valueNames,
    inside,
    sentence: (nodes) => (nodes.length > 0 ? joined(nodes, 'and') : say('nothing')),
  }
}

type DescribedColumn = ColumnConfig & { getOptions?(): readonly ColumnOption[] }

/** The language and context of a sentence. */
export interface DescribeOptions extends FilterContext {
  messages?: FilterMessages
}

/**
 * Says what filters mean, in the locale. With the hook's `columns`, inferred options get their labels.
 *
 * @example
 * describeFilters(filters, columns) // Status is To do and Due is in the last 7 days
 */
export function describeFilters<
  const TColumns extends readonly DescribedColumn[] = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
>(filters: CheckedFilters<TFilters, TColumns>, columns: TColumns, options?: DescribeOptions): string
export function describeFilters(
  filters: FiltersInput,
  columns: readonly DescribedColumn[],
  options: DescribeOptions = {},
): string {
  const scope = scopeOf(columns, options)
  const findOption: OptionFinder = (column: (typeof columns)[number], value) =>
    findIn(column.getOptions?.() ?? column.options, value)
  const describer = createDescriber(
    createWording(options.locale, options.messages),
    scope,
    findOption,
  )
  return describer.sentence(readTree(filters, scope, { keepFaulty: true }).filters)
}
