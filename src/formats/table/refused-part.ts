import type { FilterIssue } from '../../model/issue.js'
import type { TablePaging } from './exchange.js'

/** The part of a request's paging that an issue is about. Nothing for one about the filters. */
export function refusedPart({ reason, params }: FilterIssue): keyof TablePaging | undefined {
  if (reason === 'notSortable') return 'sort'
  // An issue that an app wrote itself may have no params.
  const name = reason === 'notInRange' && params.name
  return name === 'page' || name === 'pageSize' ? name : undefined
}
