import { columnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { type MeasureColumn, measuresOf } from '../../columns/measure.js'
import { allowedOperators } from '../../columns/operators.js'
import { enumOf, listOf, type Properties } from './json-schema.js'

/** Of dates there are none: "the last is before March" can be said with `some` and `none`. */
export function askableMeasures(related: ColumnConfig): MeasureColumn[] {
  const withOwn = { ...related, columns: related.columns!.filter(({ type }) => type === 'number') }
  return measuresOf(withOwn, columnSet([withOwn]))
}

function headOf(columns: ColumnConfig[], more: Properties = {}): Properties {
  const operators = columns
    .flatMap(allowedOperators)
    .filter(({ arity }) => arity !== 'none' || !more.aggregate)
  return {
    field: enumOf(columns.map(({ id }) => id)),
    ...more,
    operator: enumOf(operators.map(({ json }) => json)),
  }
}

function measuredHead(measures: MeasureColumn[]): Properties {
  const measured = measures.flatMap(({ measure }) => measure.of ?? [])
  const head = headOf(measures, {
    aggregate: enumOf(measures.map(({ measure }) => measure.aggregate)),
    ...(measured.length > 0 && { of: enumOf(measured) }),
  })
  return { ...head, values: listOf({ type: 'number' }) }
}

/**
 * The keys of each form of related condition, but for its `where`. Each `where` is a union, so all
 * related columns share the three forms, and the reader checks what goes with which.
 */
export function relatedHeads(related: ColumnConfig[]): Properties[] {
  if (related.length === 0) return []
  const measures = related.flatMap(askableMeasures)
  const counts = measures.filter(({ measure }) => measure.of === undefined)
  const others = measures.filter(({ measure }) => measure.of !== undefined)
  return [headOf(related), ...[counts, others].filter((list) => list.length > 0).map(measuredHead)]
}
