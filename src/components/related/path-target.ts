import type { ReadScope } from '../../columns/read-scope.js'
import { asPath, fromPath } from '../../formats/one-related-row.js'
import type { FilterModel } from '../../model/filters.js'
import type { EditTarget } from '../editors/edit-target.js'

/** For editing a condition on one related row as its token reads: "Company › Country is not DE". */
export function onPath(target: EditTarget, { columns }: ReadScope): EditTarget {
  const shown = (condition: FilterModel): FilterModel => asPath(condition, columns) ?? condition
  return {
    ...target,
    isPath: true,
    condition: shown(target.condition),
    write(condition) {
      const stored = target.write(fromPath(condition, columns))
      return stored && shown(stored)
    },
  }
}
