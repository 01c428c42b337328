import type { ColumnSet } from '../../columns/column-set.js'
import { routeLimitsOf } from '../../formats/read-request.js'
import type { Allowance } from '../../formats/table/read-params.js'
import { checkRemoteOptions } from '../../formats/table/remote-options.js'
import { Problem } from '../../model/problem.js'
import type { BackEnd } from '../lowering.js'
import type { CommonTableOptions } from './options.js'

/** What a table in any database has worked out before its first request. */
export interface CommonTable {
  options: CommonTableOptions
  stored: BackEnd
  allowance: Allowance
}

export function allowanceOf(
  columns: ColumnSet,
  sortable: readonly string[],
  options: CommonTableOptions,
): Allowance {
  const { maxPageSize = 100, maxOffset = 1_000_000, remoteOptions = [] } = options
  checkRemoteOptions(remoteOptions, columns.list)
  return {
    maxPageSize,
    maxOffset,
    remoteOptions,
    sortable,
    currentId(name) {
      const column = columns.find(name)
      return sortable.includes(name) || column instanceof Problem ? name : column.id
    },
    limits: routeLimitsOf(options),
  }
}
