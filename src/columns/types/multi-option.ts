import { allOf } from '../../model/plan.js'
import { distinct } from '../../model/text-map.js'
import { looksBlank } from '../../values/fold.js'
import { numberBounds } from '../bounds.js'
import { listMembers, plainCell } from '../cells/plain-cell.js'
import { type ColumnType, type Operator, UNREADABLE } from '../column-type.js'
import { emptyOperators, operator, withTwin } from '../operator-pair.js'
import { optionValue as kind, numberValue } from '../value-kinds.js'
import { readOptionCell, searchOptions } from './option.js'

/** Most lists are a few distinct strings, and copying each would be most of the work of reading them. */
function isTidy(members: unknown[]): boolean {
  return (
    members.length < 9 &&
    members.every(
      (member, i) =>
        typeof member === 'string' && !looksBlank(member) && members.indexOf(member) === i,
    )
  )
}

const hasAny: Operator['lower'] = (values, { on }) => ({
  kind: 'overlap',
  ...on,
  values: values as string[],
  needed: 1,
})

const hasAll: Operator['lower'] = (values, { on }) => ({
  kind: 'overlap',
  ...on,
  values: values as string[],
  needed: values.length,
})

export const multiOptionType = {
  storage: 'lists',
  readCell(cell, column): unknown {
    const members = listMembers(cell, column)
    if (!members) return UNREADABLE
    if (!column.transformOptionFn && !column.cells && isTidy(members))
      return members.length > 0 ? members : undefined
    const values = members
      .map((member) => readOptionCell(plainCell(member, column), column))
      .filter((value) => value !== undefined)
    if (values.includes(UNREADABLE)) return UNREADABLE
    return values.length > 0 ? distinct(values) : undefined
  },
  search: searchOptions,
  operators: [
    ...withTwin(
      'include',
      'exclude',
      'is_any_of',
      { arity: 'one', byCount: 'include any of', relation: 'overlaps', kind, lower: hasAny },
      { byCount: 'exclude if any of' },
    ),
    ...withTwin(
      'include any of',
      'exclude if any of',
      'is_any_of',
      {
        arity: 'many',
        isAnyOf: true,
        byCount: 'include',
        relation: 'overlaps',
        kind,
        lower: hasAny,
      },
      { byCount: 'exclude' },
    ),
    ...withTwin('include all of', 'exclude if all', 'includes_all', {
      arity: 'many',
      relation: 'hasAll',
      kind,
      lower: hasAll,
    }),
    operator('include exactly', 'includes_exactly', {
      arity: 'many',
      relation: 'hasSame',
      kind,
      lower: (values, scope) =>
        allOf([hasAll(values, scope), { kind: 'size', ...scope.on, max: values.length }]),
    }),
    operator('count is between', 'count_between', {
      arity: 'range',
      kind: numberValue,
      lower: (values, { on }) => ({ kind: 'size', ...on, ...numberBounds(values) }),
    }),
    ...emptyOperators,
  ],
} satisfies ColumnType
