import { isFields } from '../../model/fields.js'
import { allOf, complementOf, type Plan } from '../../model/plan.js'
import { membersOf } from '../../values/cells/shapes.js'
import { type ColumnType, type LoweringScope, UNREADABLE } from '../column-type.js'
import { operator, withTwin } from '../operator-pair.js'
import { textValue as kind } from '../value-kinds.js'

function some({ on }: LoweringScope, where: Plan = allOf([])): Plan {
  return { kind: 'related', ...on, where }
}

export const relatedType = {
  storage: 'links',
  readCell(cell): unknown {
    const rows = (membersOf(cell) ?? [cell]).filter((row) => row !== null && row !== undefined)
    // An id in place of its row has none of the row's cells.
    if (!rows.every(isFields)) return UNREADABLE
    return rows.length > 0 ? rows : undefined
  },
  operators: [
    ...withTwin(
      'has one where',
      'has none where',
      'some',
      { arity: 'none', kind, lower: (_, scope) => some(scope, scope.where) },
      { json: 'none' },
    ),
    operator('has only ones where', 'every', {
      arity: 'none',
      kind,
      lower: (_, scope) =>
        scope.where
          ? allOf([some(scope), complementOf(some(scope, complementOf(scope.where)))])
          : some(scope),
    }),
  ],
} satisfies ColumnType
