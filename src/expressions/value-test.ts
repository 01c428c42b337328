import { completeConfig } from '../columns/complete-config.js'
import type { ColumnConfig } from '../columns/config.js'
import { scopeOf } from '../columns/read-scope.js'
import { rowPredicate } from '../engine/predicate.js'
import { geo } from '../extensions/geo/index.js'
import { roughlyContains } from '../extensions/roughly-contains.js'
import { isPromise } from '../model/is-promise.js'
import { excerpt } from '../model/problem.js'
import { sameValue } from '../model/same-value.js'
import { lowerAll, wholePlan } from '../plan/lower.js'
import { membersOf } from '../values/cells/shapes.js'
import { comparable, foldLetters } from '../values/fold.js'
import { foldPattern } from '../values/fold-pattern.js'
import { readNumeric } from '../values/number.js'
import { asyncTestError, expressionError, isAsyncFunction, type Test } from './clause.js'
import { countBounds, saidWithOperators } from './conditions.js'
import { refuseAnyCase } from './own-case.js'
import { outcomeOf } from './to-nodes.js'
import type { ExpressionOptions } from './types.js'
import {
  anyMember,
  containsDeeply,
  entriesOf,
  hasText,
  isEmptyValue,
  isNumber,
  type ValueTest,
} from './values.js'

const DATE_OPERATORS = /^\$(recent|upcoming|dayOfWeek|timeOfDay|age|isWeek.*|isBefore|isAfter)$/
const DATE_TEXT = /^(\d{4}-(\d\d|Q\d)|(today|now|week|month|quarter|year)([+-]\d|$))/
export const ORDERINGS: Record<string, (a: string, b: string) => boolean> = {
  $gt: (a, b) => a > b,
  $gte: (a, b) => a >= b,
  $lt: (a, b) => a < b,
  $lte: (a, b) => a <= b,
}

/** With no columns to go by, the operator and its operand say how a value is to be read. */
export function typeFor({
  operator,
  operand,
  caseSensitive,
}: Test): ColumnConfig['type'] | undefined {
  if (/^\$(near|geo)/.test(operator)) return geo.name
  if (DATE_OPERATORS.test(operator)) return 'dateTime'
  if (/^(search|\$(contains|startsWith|endsWith|like|roughlyContains))$/.test(operator))
    return 'text'
  const sample = Array.isArray(operand) && operator === '$in' ? operand[0] : operand
  if (sample instanceof Date) return 'dateTime'
  if (isNumber(sample)) return 'number'
  if (typeof sample === 'boolean') return 'boolean'
  if (typeof sample !== 'string') return undefined
  if (operator in ORDERINGS) return DATE_TEXT.test(sample) ? 'dateTime' : undefined
  return caseSensitive === false ? 'text' : 'option'
}

/** Tests a value through the operator table and the plan, as a cell of a column made for it. */
function plannedTest(
  test: Test,
  type: ColumnConfig['type'],
  options: ExpressionOptions,
): ValueTest {
  const column = completeConfig({
    id: 'value',
    type,
    displayName: test.path.join('.') || 'The row',
    accessor: (value) => value,
    customType: type === geo.name ? geo : undefined,
    extraOperators: type === 'text' ? [roughlyContains] : undefined,
    caseSensitive: type === 'text' ? options.caseSensitive : undefined,
  })
  const scope = scopeOf([column], options)
  const outcome = outcomeOf(saidWithOperators(test, column)!, test, column, scope)
  return typeof outcome === 'boolean'
    ? () => outcome
    : rowPredicate(wholePlan(lowerAll([outcome], scope)), scope)
}

function regexTest(pattern: RegExp | string, { caseSensitive }: ExpressionOptions): ValueTest {
  const { source, flags } = new RegExp(pattern)
  // `g` and `y` would make each test start where the last one ended.
  const kept = flags.replace(/[gy]/g, '')
  const regex = caseSensitive
    ? new RegExp(source, kept)
    : new RegExp(foldPattern(source), `${kept.replace('i', '')}i`)
  return (value) => {
    const text = isNumber(value) ? String(value) : value
    return (
      typeof text === 'string' &&
      !isEmptyValue(value) &&
      regex.test(caseSensitive ? comparable(text, true) : foldLetters(text.trim()))
    )
  }
}

/** Text is compared as text. A number is compared with the number that the operand spells, if any. */
function textOrderTest(test: Test, options: ExpressionOptions): ValueTest {
  const { operator, operand, path } = test
  if (typeof operand !== 'string')
    throw expressionError(path, `${operator} cannot compare with ${excerpt(operand)}.`)
  const order = ORDERINGS[operator]!
  const bound = readNumeric(operand)
  const asNumber =
    Number.isFinite(Number(bound)) && plannedTest({ ...test, operand: bound }, 'number', options)
  return (value, row) =>
    typeof value === 'string'
      ? order(value, operand)
      : asNumber && isNumber(value) && asNumber(value, row)
}

/** Tests of a list, a Map or an object as a whole, which no column type covers. */
function collectionTest(test: Test): ValueTest | undefined {
  const { operator, operand } = test
  switch (operator) {
    case '$all':
      return (value) => containsDeeply(value, operand)
    case '$sameMembers': {
      const covers = (a: unknown[], b: unknown[]): boolean =>
        b.every((wanted) => a.some((member) => sameValue(member, wanted)))
      return (value) => {
        const members = membersOf(value)
        return (
          members !== undefined &&
          covers(members, operand as unknown[]) &&
          covers(operand as unknown[], members)
        )
      }
    }
    case '$size': {
      const [min, max] = countBounds(test)
      return (value) => {
        const size = (membersOf(value) ?? entriesOf(value))?.length ?? 0
        return size >= min && size <= max
      }
    }
    case '$hasKey':
    case '$hasValue':
      return (value) =>
        entriesOf(value)?.some((entry) =>
          sameValue(entry[operator === '$hasKey' ? 0 : 1], operand),
        ) ?? false
    default:
      return undefined
  }
}

/** A part of a text, a member of a list, or entries of an object. */
function containsTest(test: Test, options: ExpressionOptions): ValueTest {
  const { operand, caseSensitive } = test
  const inCollection: ValueTest = (value) =>
    containsDeeply(value, membersOf(value) ? [operand] : operand)
  if (typeof operand !== 'string') {
    refuseAnyCase(test)
    return inCollection
  }
  const inText = plannedTest(test, 'text', options)
  const inList =
    caseSensitive === false ? valueTest({ ...test, operator: '$eq' }, options) : inCollection
  return (value, row) => (typeof value === 'object' ? inList : inText)(value, row)
}

function predicateTest({ operand, path }: Test): ValueTest {
  if (isAsyncFunction(operand)) throw asyncTestError(path)
  return (value, row) => {
    const verdict: unknown = (operand as ValueTest)(value, row)
    if (isPromise(verdict)) throw asyncTestError(path)
    return Boolean(verdict)
  }
}

function wholeOrAnyMember(test: ValueTest): ValueTest {
  const inMembers = anyMember(test)
  return (value, row) => test(value, row) || inMembers(value, row)
}

/** What a positive operator means for one value. */
export function valueTest(test: Test, options: ExpressionOptions): ValueTest {
  const { operator, operand } = test
  if (operator === 'predicate') return predicateTest(test)
  if (operator === '$regex') return anyMember(regexTest(operand as string, options))
  if (operator === '$exists' || (operator === '$eq' && isEmptyValue(operand)))
    return (value) => isEmptyValue(value) === (operator === '$eq')
  if (operator === '$contains') return containsTest(test, options)
  const collection = collectionTest(test)
  const type = collection ? undefined : typeFor(test)
  if (!type) {
    refuseAnyCase(test)
    if (collection) return collection
    return operator in ORDERINGS
      ? anyMember(textOrderTest(test, options))
      : wholeOrAnyMember((value) => sameValue(value, operand))
  }
  const planned = plannedTest(test, type, options)
  if (operator === 'search') return (value, row) => hasText(value, (text) => planned(text, row))
  // A point may itself be a list, of two numbers.
  return type === geo.name ? wholeOrAnyMember(planned) : anyMember(planned)
}
