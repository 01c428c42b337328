/**
 * How many rows there would be without each of some nodes of the filter: the makings of a way out of
 * no results. Each row is tested once, and the counts are added up from the verdicts.
 */

import { checkLimit } from '../../../formats/limits.js'
import { workOf } from '../../../formats/work.js'
import type { FilterPath, FiltersState } from '../../../model/filters.js'
import { kindOf } from '../../../model/node-kind.js'
import { sameItems } from '../../../model/same-value.js'
import { childrenOf } from '../../../model/tree.js'
import { lowerRead } from '../../../plan/lower.js'
import type { Pending } from '../../table/request.js'
import { and, join, or, raw, type Sql, sql, TRUE } from '../fragment.js'
import { selectSql } from '../select.js'
import type { Selection } from './selection.js'

/** Looking up a verdict is as cheap as trying one of a condition's patterns. */
const VERDICTS_IN_A_TEST = 10

/** A node that is tested as a whole, or a group that holds a node to be left out. */
type Branch = { path: FilterPath } & ({ verdict: Sql } | { join: typeof and; members: Branch[] })

/** Nothing if no member is left, since a group goes with its last one. */
function passesWithout(branch: Branch, removed: FilterPath): Sql | undefined {
  if (sameItems(branch.path, removed)) return undefined
  if ('verdict' in branch) return branch.verdict
  const members = branch.members.flatMap((member) => passesWithout(member, removed) ?? [])
  return members.length > 0 ? branch.join(...members) : undefined
}

export function pendingCountsWithout(
  { table, filters, scope, visible, read }: Selection,
  paths: FilterPath[],
): Pending<number[]> {
  const tests: Record<string, Sql> = {}
  const holdsRemoval = (group: FilterPath): boolean =>
    paths.some((path) => path.length > group.length && group.every((at, i) => path[i] === at))

  function branchesOf(nodes: FiltersState, parent: FilterPath): Branch[] {
    return nodes.flatMap((node, index): Branch | [] => {
      const path = [...parent, index]
      if (!node.disabled && holdsRemoval(path))
        return {
          path,
          join: kindOf(node) === 'or' ? or : and,
          members: branchesOf(childrenOf(node), path),
        }
      const [part] = lowerRead([node], scope)
      if (!part) return []
      const name = `filterbartest${Object.keys(tests).length}`
      tests[name] = sql`CASE WHEN ${table.stored.compile(part.plan, scope)} THEN 1 ELSE 0 END`
      return { path, verdict: raw(`${name} = 1`) }
    })
  }
  const whole: Branch = { path: [], join: and, members: branchesOf(filters, []) }
  const names = Object.keys(tests)

  // Each count looks up each verdict. Squaring the greater number also bounds the statement's width.
  const lookups = Math.max(paths.length, names.length) ** 2
  checkLimit(
    table.allowance.limits,
    'work',
    workOf(filters, scope) + Math.ceil(lookups / VERDICTS_IN_A_TEST),
  )

  // Grouping keeps a database from moving the tests into each of the sums.
  const verdicts = selectSql(
    {
      columns: { ...tests, filterbarrows: raw('count(*)') },
      from: table.from,
      where: visible,
      groupBy: names.length > 0 ? join(names.map(raw), ', ') : undefined,
    },
    table.dialect,
  )
  const sums = paths.map((path, place): [string, Sql] => [
    `filterbarcount${place}`,
    sql`sum(CASE WHEN ${passesWithout(whole, path) ?? TRUE} THEN filterbarrows ELSE 0 END)`,
  ])
  const readSums = read({
    columns: Object.fromEntries(sums),
    from: sql`(${verdicts}) AS filterbar_verdicts`,
  })
  return async () => {
    const [record] = await readSums()
    return sums.map(([name]) => Number(record?.[name] ?? 0))
  }
}
