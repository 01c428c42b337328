import type { ReadScope } from '../formats/read-tree.js'
import type { PrimitiveOf } from '../model/plan.js'
import { cellReader } from './cell-reader.js'

/** Tests a row with a custom operator. */
export function customTest(
  { columnId, operator, values }: PrimitiveOf<'custom'>,
  scope: ReadScope,
): (row: unknown) => boolean {
  const column = scope.columns.get(columnId)
  const test = operator.test!(values, column)
  // The operator decides whether case matters, so it is given the text unfolded.
  const read = cellReader({ ...column, caseSensitive: true }, scope.context)
  return (row) => {
    const cell = read(row)
    return cell !== undefined && Boolean(test(cell as never, row as never))
  }
}
