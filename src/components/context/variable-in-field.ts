import { hasOptions } from '../../columns/settings.js'
import type { FilterModel } from '../../model/filters.js'
import { isVariable } from '../../model/refs.js'

/** A list of options has a row for a variable. A field has no way to show one, so its token is a sentence. */
export function hasVariableInField(condition: FilterModel): boolean {
  return Boolean(condition.refs?.some(isVariable)) && !hasOptions(condition)
}
