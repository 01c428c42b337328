import type { ColumnarIndex } from '../../engine/columnar-index.js'
import { keepIfEqual, sameItems } from '../../model/same-value.js'
import { otherParts, type PlanPart } from '../../plan/lower.js'
import { type Column, type ColumnInputs, type Facet, liveColumn } from '../live-column.js'
import { type Derived, derive } from './derived.js'
import type { Table } from './table.js'

export type LiveColumns = Derived<ColumnInputs, Column>[]

/** An edit of its own condition leaves a column as it is, with the counts that it has. */
export function liveColumns(
  { columns, context }: Table<unknown>,
  index: ColumnarIndex<unknown> | undefined,
  counted: PlanPart[],
  faceted: object | undefined,
  last: LiveColumns | undefined,
): LiveColumns {
  const facets = new Map<string, Facet | undefined>(Object.entries(faceted ?? {}))
  const lastById = new Map(last?.map((column) => [column.value.id, column]))
  return columns.map(({ config, inferred }) => {
    const lastColumn = lastById.get(config.id)
    const facet = keepIfEqual(lastColumn?.inputs.facet, facets.get(config.id))
    const parts = index ? otherParts(counted, config.id) : []
    const others = keepIfEqual(lastColumn?.inputs.others, parts, sameItems)
    return derive(liveColumn, { config, context, inferred, index, facet, others }, lastColumn)
  })
}
