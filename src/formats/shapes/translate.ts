import type { ColumnConfig } from '../../columns/config.js'
import type { ReadScope } from '../../columns/read-scope.js'
import { excerpt, Problem } from '../../model/problem.js'
import { checkLimit, type FilterLimits } from '../limits.js'
import { unknownOperator } from '../read-condition.js'
import { isFields, notAFilter } from '../read-tree.js'
import { asDay, type ForeignCondition, translateCondition } from './condition.js'
import { combinatorOf, fromQuerybuilder, inlineCombinators } from './querybuilder.js'
import { fromTablecn } from './tablecn.js'

/** Keys that say nothing about which rows match. */
const LABELS = ['id', 'filterid', 'key', 'label', 'type', 'datatype', 'variant', 'path']

/** A node's keys in lower case. Each is taken as it is understood, so that any other stands out. */
class Keys {
  readonly #rest: Map<string, unknown>

  constructor(node: object) {
    const entries = Object.entries(node).filter(([, value]) => value !== undefined)
    this.#rest = new Map(entries.map(([key, value]) => [key.toLowerCase(), value]))
  }

  has(key: string): boolean {
    return this.#rest.has(key)
  }

  /** The value of the first of these keys that the node has. */
  take(...keys: string[]): unknown {
    const key = keys.find((name) => this.has(name)) ?? ''
    const value = this.#rest.get(key)
    this.#rest.delete(key)
    return value
  }

  /** Takes the key only if it has this value. */
  takeIf(key: string, value: unknown): boolean {
    return this.#rest.get(key) === value && this.#rest.delete(key)
  }

  unexplained(): string | undefined {
    const isSet = (value: unknown): boolean => value !== null && value !== false
    return [...this.#rest].find(([key, value]) => !LABELS.includes(key) && isSet(value))?.[0]
  }
}

function unsupported(key: string): Problem {
  return new Problem('unsupportedSetting', { value: excerpt(key) }, 'unknown-operator')
}

/** Turns a node of any known shape into one that `readTree` reads, or into a `Problem`. */
export function nodeTranslator(
  { columns, context }: ReadScope,
  limits: FilterLimits,
): (node: unknown) => unknown {
  let conditionCount = 0

  function ownMeaning(
    keys: Keys,
    column: ColumnConfig,
    isRule: boolean,
    isTablecn: boolean,
  ): ForeignCondition | Problem {
    const operator = keys.take('operator') ?? undefined
    const given = keys.take('values', 'value')
    const values = given === undefined ? [] : Array.isArray(given) ? given : [given]
    checkLimit(limits, 'values', values.length)
    if (operator !== undefined && typeof operator !== 'string')
      return unknownOperator(column, operator)
    if (isTablecn) return fromTablecn({ operator, values }, column, context)
    if (isRule) return fromQuerybuilder({ operator, values })
    const savedDays = column.type === 'dateTime' && keys.takeIf('type', 'date')
    return {
      operator,
      values: savedDays
        ? values.map((value) => (typeof value === 'number' ? value : asDay(value, context)))
        : values,
    }
  }

  function condition(keys: Keys, isRule: boolean): object {
    checkLimit(limits, 'conditions', ++conditionCount)
    const isNamed = keys.has('columnid') || keys.has('field')
    const name = keys.take('columnid', 'field', 'id')
    const isTablecn = !isNamed && keys.has('operator')
    if (typeof name !== 'string' || !(isNamed || isTablecn)) return notAFilter({})
    // react-querybuilder's placeholder for a rule with no field chosen yet.
    if (isRule && name === '~') {
      keys.take('operator')
      keys.take('value')
      keys.take('valuesource')
      return { and: [] }
    }
    const column = columns.find(name)
    if (column instanceof Problem) return column
    keys.takeIf('valuesource', 'value')
    const caseSensitive = keys.take('casesensitive') ?? Boolean(column.caseSensitive)
    if (column.type === 'text' && caseSensitive !== Boolean(column.caseSensitive))
      return unsupported('caseSensitive')
    const foreign = ownMeaning(keys, column, isRule, isTablecn)
    return foreign instanceof Problem ? foreign : translateCondition(foreign, column)
  }

  function group(combinator: unknown, lists: unknown[], isRule: boolean): object {
    const key = combinatorOf(combinator)
    if (key instanceof Problem) return key
    const misshapen = lists.findIndex((list) => !Array.isArray(list))
    return misshapen < 0
      ? { [key]: lists.flat().map((member) => translate(member, isRule)) }
      : notAFilter(lists[misshapen])
  }

  function body(keys: Keys, isRule: boolean): object {
    if (keys.has('rules')) {
      const rules = keys.take('rules')
      if (keys.has('combinator') || !Array.isArray(rules))
        return group(keys.take('combinator') ?? 'and', [rules], true)
      return inlineCombinators(rules, (rule) => translate(rule, true))
    }
    if (keys.has('filters') || keys.has('groups')) {
      const lists = [keys.take('filters') ?? [], keys.take('groups') ?? []]
      return group(keys.take('operator', 'joinoperator') ?? 'and', lists, isRule)
    }
    const key = ['and', 'or', 'xor'].find((name) => keys.has(name))
    if (key) return group(key, [keys.take(key)], isRule)
    const isNegation = keys.has('not') && !keys.has('field') && !keys.has('columnid')
    return isNegation ? { not: translate(keys.take('not'), isRule) } : condition(keys, isRule)
  }

  function translate(node: unknown, isRule = false): unknown {
    if (!isFields(node)) return notAFilter(node)
    const keys = new Keys(node)
    // In react-querybuilder `disabled` only locks the control.
    const isLockable = isRule || keys.has('rules')
    const disabled = (keys.takeIf('disabled', true) && !isLockable) || keys.takeIf('muted', true)
    const plain = body(keys, isRule)
    if (plain instanceof Problem) return plain
    const isNegated = keys.takeIf('not', true) || keys.takeIf('negate', true)
    const unexplained = keys.unexplained()
    if (unexplained !== undefined)
      return unsupported(Object.keys(node).find((key) => key.toLowerCase() === unexplained)!)
    return { ...(isNegated ? { not: plain } : plain), disabled }
  }

  return (node) => translate(node)
}
