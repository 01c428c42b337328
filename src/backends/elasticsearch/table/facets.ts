/** The columns that are counted or measured, which may lie inside related ones. */
import { idAlong } from '../../../columns/column-path.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { otherParts, type PlanPart, partsAround, plansAlong } from '../../../plan/lower.js'
import { planQuery } from '../plan-query.js'
import type { StoredColumns } from '../stored-columns.js'
import { fieldInside, type StoredField } from '../stored-field.js'
import { aggregated, type Figure, under } from './figure.js'
import type { Selection } from './selection.js'

export interface Facet {
  /** Such as `orders.status`. */
  id: string
  path: readonly ColumnConfig[]
  /** The related columns that it is inside, from the outermost. */
  owners: StoredField[]
  stored: StoredField
}

export function facetOf(path: readonly ColumnConfig[], { fieldsAlong }: StoredColumns): Facet {
  const fields = fieldsAlong(path)
  return { id: idAlong(path), path, owners: fields.slice(0, -1), stored: fields.at(-1)! }
}

/** What the outermost rows must match, for a facet's counts. */
function outerParts(parts: readonly PlanPart[], { path: [first], owners }: Facet): PlanPart[] {
  return owners.length > 0 ? partsAround(parts, first!.id).outer : otherParts(parts, first!.id)
}

/** The parts that all these facets are counted under. */
export function sharedParts(parts: readonly PlanPart[], facets: Facet[]): PlanPart[] {
  const lists = facets.map((facet) => outerParts(parts, facet))
  return parts.filter((part) => lists.every((list) => list.includes(part)))
}

const nestedIn = <TValue>(
  owner: StoredField,
  name: string,
  { aggs, read }: Figure<TValue>,
): Figure<TValue> => aggregated(name, { nested: { path: owner.name }, aggs }, read)

/** The figure over all of the rows that have the facet's cells. */
export function overCells<TValue>(
  { owners }: Facet,
  name: string,
  figure: Figure<TValue>,
): Figure<TValue> {
  const owner = owners.at(-1)
  return owner ? nestedIn(owner, `${name}_nested`, figure) : figure
}

/** The figure under every condition but the facet's own. The search has applied `shared` already. */
export function crossFiltered<TValue>(
  { parts, scope, queryOf }: Selection,
  shared: readonly PlanPart[],
  facet: Facet,
  name: string,
  figure: Figure<TValue>,
): Figure<TValue> {
  const [, ...plans] = plansAlong(
    parts,
    facet.path.map(({ id }) => id),
  )
  const inside = facet.owners.reduceRight((inner, owner, depth) => {
    const where = planQuery(plans[depth]!, scope, fieldInside(owner))
    return nestedIn(owner, `${name}_nested${depth}`, under(`${name}_where${depth}`, where, inner))
  }, figure)
  const others = outerParts(parts, facet).filter((part) => !shared.includes(part))
  return under(`${name}_rows`, queryOf(others), inside)
}
