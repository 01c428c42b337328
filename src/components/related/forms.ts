import type { ColumnConfig } from '../../columns/config.js'
import { aggregatesOf, MEASURED_TYPES, measureColumn } from '../../columns/measure.js'
import { allowedOperators, defaultOperator, findAllowed } from '../../columns/operators.js'
import { isToOne } from '../../formats/one-related-row.js'
import { readCondition } from '../../formats/read-condition.js'
import type { FilterModel } from '../../model/filters.js'
import { Problem } from '../../model/problem.js'
import { operandsOf } from '../../model/refs.js'
import { bareQuantifier } from '../../wording/related-wording.js'
import type { FilterUi } from '../context/filter-ui.js'

/** One thing that can be asked of related rows: one, none or all of them, or a measure. */
export interface Form {
  key: string
  label: string
  /** The condition in this form, with its `where`. */
  condition: FilterModel
}

export const formKey = ({ operator, aggregate, of = '' }: FilterModel): string =>
  aggregate ? `${aggregate} ${of}` : operator

function quantifiers(column: ColumnConfig, kept: FilterModel, { wording }: FilterUi): Form[] {
  return allowedOperators(column).flatMap(({ name, json }) => {
    // Of one row, "one" and "all" say the same.
    if (json === 'every' && isToOne(column) && kept.operator !== name) return []
    const isBare = json !== 'every' && kept.where?.length === 0
    const label = wording.operator({ name: isBare ? bareQuantifier(name, column) : name })
    return { key: name, label, condition: { ...kept, operator: name } }
  })
}

function measures(
  column: ColumnConfig,
  from: FilterModel,
  kept: FilterModel,
  ui: FilterUi,
): Form[] {
  const { columns, context } = ui.scope
  const inner = column.columns!.filter(({ hidden }) => !hidden)
  const offered = (isToOne(column) ? [] : aggregatesOf(column)).flatMap(
    (aggregate): Pick<FilterModel, 'aggregate' | 'of'>[] =>
      aggregate === 'count'
        ? [{ aggregate }]
        : inner
            .filter(({ type }) => MEASURED_TYPES[aggregate].includes(type))
            .map(({ id }) => ({ aggregate, of: id })),
  )
  const isOffered = offered.some(
    ({ aggregate, of }) => aggregate === from.aggregate && of === from.of,
  )
  return (isOffered || !from.aggregate ? offered : [...offered, from]).flatMap((given) => {
    const measured = measureColumn(column, given, columns)
    if (measured instanceof Problem) return []
    const { name } = findAllowed(measured, 'is greater than') ?? defaultOperator(measured)
    const moved = readCondition(measured, from.operator, operandsOf(from), context, columns)
    const test = moved instanceof Problem ? { operator: name } : moved
    const condition = { ...kept, ...test, type: column.type, ...measured.measure }
    return { key: formKey(condition), label: ui.describer.columnName(measured), condition }
  })
}

/** From one measure to another, the operator and values stay where they fit. */
export function formsOf(column: ColumnConfig, from: FilterModel, ui: FilterUi): Form[] {
  const { aggregate: _, of: _of, refs: _refs, ...rest } = from
  const kept = { ...rest, values: [] }
  return [...quantifiers(column, kept, ui), ...measures(column, from, kept, ui)]
}
