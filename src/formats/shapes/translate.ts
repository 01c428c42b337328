import type { ColumnConfig } from '../../columns/config.js'
import { measureColumn } from '../../columns/measure.js'
import { findOperator } from '../../columns/operators.js'
import { type ReadScope, scopeInside } from '../../columns/read-scope.js'
import { isRelated } from '../../columns/settings.js'
import { isFields } from '../../model/fields.js'
import { excerpt, Problem } from '../../model/problem.js'
import { isRefList, operandsOf } from '../../model/refs.js'
import { isBlank } from '../../values/fold.js'
import { checkLimit, type FilterLimits } from '../limits.js'
import { notAFilter } from '../node-shape.js'
import { unknownOperator } from '../read-condition.js'
import { unsupportedKey } from '../stray-keys.js'
import { withKeys } from '../with-keys.js'
import { asDay, type ForeignCondition, translateCondition } from './condition.js'
import { type Join, joinNamed, takeJoin } from './joins.js'
import { Keys } from './keys.js'
import { meaningsOf } from './operator-names.js'
import { fromMatch, fromQuerybuilder, inlineCombinators, withFieldValues } from './querybuilder.js'
import { fromTablecn } from './tablecn.js'
import { answeredNo } from './yes-or-no.js'

/** Tabulator, for one, keeps the operator under `type`. Its own `like` is not ours, and so is refused. */
function takeOperator(keys: Keys, column: ColumnConfig): unknown {
  const operator = keys.take('operator')
  const namesOperator = (value: unknown): boolean =>
    meaningsOf(excerpt(value)).length > 0 || findOperator(column, excerpt(value)) !== undefined
  const type = keys.takeWhere((name, value) => name === 'type' && namesOperator(value))
  if (type === undefined) return operator ?? undefined
  return isBlank(operator) && meaningsOf(excerpt(type)).length > 0 ? type : unsupportedKey('type')
}

function membersOfAnd(node: unknown): unknown[] {
  return isFields(node) && !node.disabled && Array.isArray(node.and) ? node.and : [node]
}

/** Turns a node of any known shape into one that `readTree` reads, or into a `Problem`. */
export function nodeTranslator(scope: ReadScope, limits: FilterLimits): (node: unknown) => unknown {
  const translate = translatorIn(scope, limits, { conditions: 0 })
  return (node) => translate(node)
}

/** `seen` is shared with the translators of related rows. */
function translatorIn(
  scope: ReadScope,
  limits: FilterLimits,
  seen: { conditions: number },
): (node: unknown, isRule?: boolean) => unknown {
  const { columns, context } = scope

  function ownMeaning(
    keys: Keys,
    column: ColumnConfig,
    isRule: boolean,
    isTablecn: boolean,
  ): ForeignCondition | Problem {
    const operator = takeOperator(keys, column)
    if (operator instanceof Problem) return operator
    const given = keys.take('values', 'value')
    const refs = keys.takeWhere((name, value) => name === 'refs' && isRefList(value))
    const listed = given === undefined ? [] : Array.isArray(given) ? given : [given]
    const values = isRefList(refs) ? operandsOf({ values: listed, refs }) : listed
    checkLimit(limits, 'values', values.length)
    if (operator !== undefined && typeof operator !== 'string')
      return unknownOperator(column, operator)
    if (isTablecn) return fromTablecn({ operator, values }, column, context)
    if (keys.takeIf('valuesource', 'field')) return withFieldValues({ operator, values })
    if (isRule) return fromQuerybuilder({ operator, values })
    const opposite = operator && answeredNo(operator, given, column, context)
    if (opposite) return opposite
    const savedDays = column.type === 'dateTime' && keys.takeIf('type', 'date')
    return {
      operator,
      values: savedDays
        ? values.map((value) => (typeof value === 'number' ? value : asDay(value, context)))
        : values,
    }
  }

  function condition(keys: Keys, isRule: boolean): object {
    checkLimit(limits, 'conditions', ++seen.conditions)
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
    return isRelated(column)
      ? related(keys, column, isRule)
      : cellCondition(keys, column, isRule, isTablecn)
  }

  function related(keys: Keys, column: ColumnConfig, isRule: boolean): object {
    const inside = translatorIn(scopeInside(scope, column.id), limits, seen)
    const columnId = column.id
    if (keys.has('match')) {
      const head = fromMatch(keys.take('match'))
      // Beside `match`, a rule's operator is left over from before, and its value is a group.
      keys.take('operator')
      keys.takeIf('valuesource', 'value')
      const where = membersOfAnd(inside(keys.take('value'), true))
      return head instanceof Problem ? head : (keys.unexplained() ?? { columnId, ...head, where })
    }
    const where = [keys.take('where') ?? []].flat().map((node) => inside(node, isRule))
    const measure = { aggregate: keys.take('aggregate') ?? undefined, of: keys.take('of') }
    const subject = measure.aggregate ? measureColumn(column, measure, columns) : column
    if (subject instanceof Problem) return subject
    return withKeys(cellCondition(keys, subject, isRule, false), { ...measure, where })
  }

  function cellCondition(
    keys: Keys,
    column: ColumnConfig,
    isRule: boolean,
    isTablecn: boolean,
  ): object {
    keys.takeIf('valuesource', 'value')
    const caseSensitive = keys.take('casesensitive') ?? Boolean(column.caseSensitive)
    if (column.type === 'text' && caseSensitive !== Boolean(column.caseSensitive))
      return unsupportedKey('caseSensitive')
    const foreign = ownMeaning(keys, column, isRule, isTablecn)
    if (foreign instanceof Problem) return foreign
    const implied = foreign.operator ? undefined : column
    return keys.unexplained(implied) ?? translateCondition(foreign, column)
  }

  function group(join: Join | Problem | undefined, lists: unknown[], isRule: boolean): object {
    if (join instanceof Problem) return join
    const misshapen = lists.findIndex((list) => !Array.isArray(list))
    if (misshapen >= 0) return notAFilter(lists[misshapen])
    return { [join ?? 'and']: lists.flat().map((member) => translate(member, isRule)) }
  }

  function body(keys: Keys, isRule: boolean): object {
    if (keys.has('rules')) {
      const rules = keys.take('rules')
      const join = takeJoin(keys)
      if (join || !Array.isArray(rules)) return group(join, [rules], true)
      return inlineCombinators(rules, (rule) => translate(rule, true))
    }
    if (keys.has('filters') || keys.has('groups')) {
      const lists = [keys.take('filters') ?? [], keys.take('groups') ?? []]
      return group(takeJoin(keys), lists, isRule)
    }
    const key = ['and', 'or', 'xor'].find((name) => keys.has(name))
    if (key) {
      const join = joinNamed(key)
      return join instanceof Problem ? join : group(takeJoin(keys, join), [keys.take(key)], isRule)
    }
    const isNegation = keys.has('not') && !keys.has('field') && !keys.has('columnid')
    return isNegation ? { not: translate(keys.take('not'), isRule) } : condition(keys, isRule)
  }

  function translate(node: unknown, isRule = false): unknown {
    if (!isFields(node)) return notAFilter(node)
    const keys = new Keys(node)
    // In react-querybuilder `disabled` only locks the control.
    const isLockable = isRule || keys.has('rules')
    const disabled = [
      keys.takeIf('disabled', true) && !isLockable,
      keys.takeIf('muted', true),
      keys.takeIf('enabled', false),
    ].includes(true)
    const isNegated = keys.takeIf('not', true) || keys.takeIf('negate', true)
    const plain = body(keys, isRule)
    if (plain instanceof Problem) return plain
    return keys.unexplained() ?? { ...(isNegated ? { not: plain } : plain), disabled }
  }

  return translate
}
