import type { ColumnConfig } from '../columns/config.js'
import { isPromise } from '../model/is-promise.js'
import type { PrimitiveOf } from '../model/plan.js'
import type { ResolvedContext } from '../values/context.js'
import { exactCellReader } from './cell-reader.js'

/** What a custom operator means for one row. */
export function customTest(
  { operator, values }: PrimitiveOf<'custom'>,
  column: ColumnConfig,
  context: ResolvedContext,
): (row: unknown) => boolean {
  const test = operator.test!(values, column)
  // The operator decides whether case matters, so it is given the text unfolded.
  const read = exactCellReader(column, context)
  return (row) => {
    const cell = read(row)
    const verdict: unknown = cell !== undefined && test(cell as never, row as never)
    if (!isPromise(verdict)) return Boolean(verdict)
    throw new Error(`filterbar: the test of "${operator.name}" gave a promise. Use testAsync.`)
  }
}
