import { allOf } from '../../model/plan.js'
import { isBlank } from '../../values/fold.js'
import { numberBounds } from '../bounds.js'
import { type ColumnType, type Operator, UNREADABLE } from '../column-type.js'
import { emptyOperators, operator, withTwin } from '../operator-pair.js'
import { optionValue as kind, numberValue } from '../value-kinds.js'
import { readOptionCell } from './option.js'

export function listMembers(cell: unknown): unknown[] | undefined {
  if (Array.isArray(cell)) return cell
  return cell instanceof Set ? [...cell] : undefined
}

/** Most lists are a few distinct strings, and copying each would be most of the work of reading them. */
function isTidy(members: unknown[]): boolean {
  for (let i = 0; i < members.length; i++) {
    const member = members[i]
    if (
      i > 8 ||
      typeof member !== 'string' ||
      isBlank(member) ||
      (i > 0 && members.indexOf(member) < i)
    )
      return false
  }
  return true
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
    const members = listMembers(cell)
    if (!members) return UNREADABLE
    if (members.length === 0) return undefined
    if (!column.transformOptionFn && isTidy(members)) return members
    const values = members
      .map((member) => readOptionCell(member, column))
      .filter((value) => value !== undefined)
    if (values.includes(UNREADABLE)) return UNREADABLE
    return values.length > 0 ? [...new Set(values)] : undefined
  },
  operators: [
    ...withTwin(
      {
        name: 'include',
        json: 'is_any_of',
        arity: 'one',
        byCount: 'include any of',
        kind,
        lower: hasAny,
      },
      { name: 'exclude', json: 'is_not_any_of', byCount: 'exclude if any of' },
    ),
    ...withTwin(
      {
        name: 'include any of',
        json: 'is_any_of',
        arity: 'many',
        byCount: 'include',
        kind,
        lower: hasAny,
      },
      { name: 'exclude if any of', json: 'is_not_any_of', byCount: 'exclude' },
    ),
    ...withTwin(
      { name: 'include all of', json: 'includes_all', arity: 'many', kind, lower: hasAll },
      { name: 'exclude if all', json: 'not_includes_all' },
    ),
    operator({
      name: 'include exactly',
      json: 'includes_exactly',
      arity: 'many',
      kind,
      lower: (values, scope) =>
        allOf([hasAll(values, scope), { kind: 'size', ...scope.on, max: values.length }]),
    }),
    operator({
      name: 'count is between',
      json: 'count_between',
      arity: 'range',
      kind: numberValue,
      lower: (values, { on }) => ({ kind: 'size', ...on, ...numberBounds(values) }),
    }),
    ...emptyOperators,
  ],
} satisfies ColumnType
