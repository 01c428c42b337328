import type { ReadScope } from '../columns/read-scope.js'
import { cellReader } from '../engine/cell-reader.js'
import { isPromise } from '../model/is-promise.js'
import type { PrimitiveOf } from '../model/plan.js'

type Custom = PrimitiveOf<'custom'>

function rowTest(this: Custom, scope: ReadScope): (row: unknown) => boolean {
  const { columnId, operator, values } = this
  const column = scope.columns.get(columnId)
  const test = operator.test!(values, column)
  // The operator decides whether case matters, so it is given the text unfolded.
  const read = cellReader({ ...column, caseSensitive: true }, scope.context)
  return (row) => {
    const cell = read(row)
    const verdict: unknown = cell !== undefined && test(cell as never, row as never)
    if (!isPromise(verdict)) return Boolean(verdict)
    throw new Error(`filterbar: the test of "${operator.name}" gave a promise. Use testAsync.`)
  }
}

export function customPrimitive(
  columnId: string,
  operator: Custom['operator'],
  values: Custom['values'],
): Custom {
  return { kind: 'custom', columnId, operator, values, rowTest }
}
