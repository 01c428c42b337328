import { requireSubject } from '../../columns/measure.js'
import type { ReadScope } from '../../columns/read-scope.js'
import { isRelated } from '../../columns/settings.js'
import { liveColumn } from '../../store/live-column.js'
import type { EditTarget } from '../editors/edit-target.js'

/** Where the condition measures related rows, the target with that measure as its column. Otherwise the target itself. */
export function onMeasure(target: EditTarget, { columns }: ReadScope): EditTarget {
  const { column, condition } = target
  if (!isRelated(column) || !condition.aggregate) return target
  return {
    ...target,
    column: liveColumn({ config: requireSubject(condition, columns), others: [] }),
  }
}
