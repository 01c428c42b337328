import fc from 'fast-check'
import { statesOf } from './arbitraries'
import { columns, where } from './table'

/** Mostly conditions that few rows pass, so that what is to blame often lies deep. */
export function stuckStates(...moreLeaves) {
  const { node } = fc.letrec((tie) => ({
    leaf: fc.oneof(
      {
        weight: 12,
        arbitrary: fc.constantFrom(
          where('title', 'contains', 'nowhere'),
          where('points', 'is less than', -99),
          where('points', 'is greater than', 2),
          where('status', 'is', 'todo'),
          where('status', 'is not', 'todo'),
          { or: [where('status', 'is', 'todo'), where('status', 'is empty')] },
          where('status', 'is'),
          where('missing', 'is', 1),
        ),
      },
      { weight: 2, arbitrary: statesOf(columns).map((and) => ({ and })) },
      ...moreLeaves.map((leaf) => fc.constant(leaf)),
    ),
    members: fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
    node: fc.oneof(
      { maxDepth: 4 },
      { weight: 5, arbitrary: tie('leaf') },
      { weight: 4, arbitrary: tie('members').map((and) => ({ and })) },
      { weight: 4, arbitrary: tie('members').map((or) => ({ or })) },
      tie('node').map((not) => ({ not })),
      tie('node').map((node) => ({ ...node, disabled: true })),
    ),
  }))
  return fc.array(node, { minLength: 1, maxLength: 3 })
}
