import type { ColumnConfig } from '../columns/config.js'
import { isRelated } from '../columns/settings.js'
import type { Counter } from '../engine/counter.js'
import { attempt } from '../model/attempt.js'
import { lazily } from '../model/memo.js'
import { partsAround, wholePlan } from '../plan/lower.js'
import { membersOf } from '../values/cells/shapes.js'
import { type Column, type ColumnInputs, type InnerFacets, liveColumn } from './live-column.js'

/** Those whose keys start with the id and a dot, without these. */
export function facetsInside(facets: InnerFacets, id: string): InnerFacets {
  const entries = Object.entries(facets).filter(([path]) => path.startsWith(`${id}.`))
  return Object.fromEntries(entries.map(([path, facet]) => [path.slice(id.length + 1), facet]))
}

/** Nothing is read of the related rows until one of their columns is asked. */
function onDemand(make: () => Counter): Counter {
  const counter = lazily(make)
  return {
    rows: (plan) => counter().rows(plan),
    count: (plan) => counter().count(plan),
    tally: (plan, id) => counter().tally(plan, id),
    numbers: (plan, id) => counter().numbers(plan, id),
    extent: (id) => counter().extent(id),
    inside: (plan, id) => counter().inside(plan, id),
  }
}

function* cellsIn(rows: Iterable<unknown>, { accessor }: ColumnConfig): Generator<object> {
  for (const row of rows) {
    const cell = attempt(() => accessor(row as never))
    if (typeof cell === 'object' && cell) yield cell
  }
}

/** A live column, and for a related one, the live columns of its rows. `others` then has its own condition too. */
export function liveColumnWithRelated(inputs: ColumnInputs): Column {
  const { config, source, inferred, index, innerFacets = {}, others } = inputs
  const { rows = () => source?.rows ?? [] } = inputs
  if (!isRelated(config)) return liveColumn(inputs)

  function* relatedRows(): Generator<unknown> {
    for (const cell of cellsIn(rows(), config)) yield* membersOf(cell)?.filter(Boolean) ?? [cell]
  }
  function isToOne(): boolean {
    const [first] = cellsIn(rows(), config)
    return first !== undefined && !membersOf(first)
  }
  const { outer, inner } = partsAround(others, config.id)
  const counter = index && onDemand(() => index.inside(wholePlan(outer), config.id))
  const columns = config.columns!.map((column) =>
    liveColumnWithRelated({
      config: column,
      innerKey: JSON.stringify([inputs.innerKey ?? config.id, column.id]),
      source,
      rows: relatedRows,
      inferred: inferred && {
        get: () => inferred.inside(column.id).get(),
        inside: (id) => inferred.inside(column.id).inside(id),
      },
      index: counter,
      ...(Object.hasOwn(innerFacets, column.id) && innerFacets[column.id]),
      innerFacets: facetsInside(innerFacets, column.id),
      others: inner,
    }),
  )
  return {
    ...liveColumn(inputs),
    columns,
    relatedColumns: columns,
    inputs,
    isToOne: lazily(() => config.toOne ?? isToOne()),
  }
}
