import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import { plainName } from '../plain-name.js'

/** Other tools' names, then our JSON names that they can mean. The column's type picks among those. */
const ALIASES: [names: string, meanings: string][] = [
  ['is eq equals equal = ==', 'is equals is_any_of'],
  ['isnot ne neq notequals notequal != <>', 'is_not not_equals is_not_any_of'],
  ['in inarray isanyof anyof', 'is_any_of is'],
  ['notin nin notinarray isnotanyof isnoneof excludesall', 'is_not_any_of is_not'],
  ['lt < lessthan before', 'less_than before'],
  ['lte <= lessthanorequal', 'less_than_or_equal on_or_before'],
  ['gt > greaterthan after', 'greater_than after'],
  ['gte >= greaterthanorequal', 'greater_than_or_equal on_or_after'],
  ['between isbetween', 'between'],
  ['notbetween', 'not_between'],
  ['empty isempty null isnull', 'empty none'],
  ['notempty isnotempty notnull isnotnull', 'not_empty some'],
  ['contains', 'contains include'],
  ['notcontains doesnotcontain', 'not_contains exclude'],
  ['startswith beginswith', 'starts_with'],
  ['notstartswith doesnotbeginwith', 'not_starts_with'],
  ['endswith', 'ends_with'],
  ['notendswith doesnotendwith', 'not_ends_with'],
  ['includesall', 'includes_all'],
  ['ilike', 'like'],
  ['notlike notilike', 'not_like'],
]

export function meaningsOf(name: string): string[] {
  const plain = plainName(name)
  return ALIASES.find(([names]) => names.split(' ').includes(plain))?.[1].split(' ') ?? []
}

/** Our own names come first, so that nothing we wrote can be read as another tool's. */
export function operatorMeant(
  column: ColumnConfig,
  name: string,
  count: number,
): Operator | undefined {
  const candidates = [name, ...meaningsOf(name)].flatMap(
    (meaning) => findOperator(column, meaning) ?? [],
  )
  const takesCount = (operator: Operator): boolean =>
    count < 2 || operator.arity !== 'one' || Boolean(operator.byCount)
  return candidates.find(takesCount) ?? candidates[0]
}
