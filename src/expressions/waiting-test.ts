import { isPromise } from '../model/is-promise.js'
import { type Clause, mapTests, predicatesOf } from './clause.js'
import { clauseTest, frozenClock } from './compile.js'
import type { Eventually } from './eventually.js'
import type { ExpressionOptions } from './types.js'
import type { ValueTest } from './values.js'

export type WaitingTest = (row: unknown) => Eventually<boolean>

/**
 * Tests one row at a time with an expression whose functions may give promises. The sync test runs
 * until one does, and once that has settled runs again with the answers so far. So `$and`, `$or` and
 * lists stop as early as they always do, and no function is asked the same thing twice.
 */
export function waitingTest(clause: Clause | undefined, options?: ExpressionOptions): WaitingTest {
  const frozen = frozenClock(options)
  if (!clause || predicatesOf(clause).length === 0) return clauseTest(clause, frozen)
  // The first `known` are this row's. One list serves all rows, since most queries never wait.
  const answers: boolean[] = []
  let known = 0
  let asked = 0
  let pending: PromiseLike<unknown> | undefined

  const remembering =
    (predicate: ValueTest): ValueTest =>
    (value, row) => {
      if (asked === known && !pending) {
        const answer: unknown = predicate(value, row)
        if (isPromise(answer)) pending = answer
        else answers[known++] = Boolean(answer)
      }
      // While one is pending, the verdict of this run is thrown away.
      return !pending && answers[asked++]!
    }
  const test = clauseTest(
    mapTests(clause, (part) =>
      part.operator === 'predicate'
        ? { ...part, operand: remembering(part.operand as ValueTest) }
        : part,
    ),
    frozen,
  )

  function attempt(row: unknown): Eventually<boolean> {
    asked = 0
    pending = undefined
    const verdict = test(row)
    if (!pending) return verdict
    return Promise.resolve(pending).then((answer) => {
      answers[known++] = Boolean(answer)
      return attempt(row)
    })
  }

  return (row) => {
    known = 0
    return attempt(row)
  }
}
