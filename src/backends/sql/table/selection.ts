import { wholePlan } from '../../../plan/lower.js'
import type { Prepared } from '../../prepare.js'
import { checkScope } from '../../table/options.js'
import { type Asked, type Call, locksOf, type Planned, readCall } from '../../table/request.js'
import { appCondition } from '../app-condition.js'
import { and, type Sql } from '../fragment.js'
import { withJoinWhere } from './join-where.js'
import { type Reader, readerOf } from './run.js'
import type { Table } from './table.js'
import type { TableScope } from './table-options.js'

/** The rows that one request is about. */
export interface Selection extends Asked<Table> {
  /** The rows that `where` and the locks allow. */
  visible: Sql
  /** Those of them that match the filters. */
  where: Sql
  read: Reader
}

/** Reads a request, and has `plan` write the statements that answer it. */
export async function planFor<TPlan>(
  defined: Table,
  call: Call<TableScope>,
  plan: (selection: Selection) => TPlan,
): Promise<Planned<TPlan>> {
  checkScope(call.scope, ['joinWhere', 'query', 'paramOffset'])
  const table = withJoinWhere(defined, call.scope)
  const { stored, options, dialect } = table
  const { where, query = options.query } = call.scope
  const sqlOf = ({ parts, scope }: Prepared): Sql => stored.compile(wholePlan(parts), scope)
  const locked = sqlOf(locksOf(table, call.scope))
  const visible = and(table.where, appCondition(where, dialect), locked)
  const read = readerOf({ ...options, query })
  return readCall(table, call, (asked) =>
    plan({ ...asked, visible, where: and(visible, sqlOf(asked)), read }),
  )
}
