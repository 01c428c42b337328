import type { Comparison, Order } from '../../model/plan.js'
import { isFilled, type Operand, passes } from './field-tests.js'
import { refusal } from './refusal.js'
import type { StoredField } from './stored-field.js'
import { and, type Where } from './where.js'

const FILTERS: Record<Order, string> = {
  '<': 'lt',
  '<=': 'lte',
  '=': 'equals',
  '>=': 'gte',
  '>': 'gt',
}

/** Whether the two fields are compared just as they are stored. */
function isPlain(comparison: Comparison, own: StoredField, other: StoredField): boolean {
  const isInRow = ({ rows, value }: StoredField): boolean =>
    rows.length + value.relations.length === 0
  if (!isInRow(own) || !isInRow(other)) return false
  if (JSON.stringify(own.storage) !== JSON.stringify(other.storage)) return false
  switch (comparison.of) {
    case 'number':
      return comparison.plus === undefined
    case 'date': {
      const { clocks, months, plus } = comparison
      return (
        months === 0 &&
        plus === 0 &&
        clocks.every(({ isDay }) => isDay === (own.storage === 'date'))
      )
    }
    case 'option':
    case 'boolean':
      return true
    case 'text':
    case 'list':
      return false
  }
}

export function comparisonWhere(comparison: Comparison, own: Operand, other: Operand): Where {
  const { id } = other.column
  if (!isPlain(comparison, own, other))
    throw refusal(`compare it with "${id}" in this way`, `Leave "${id}" out of its comparesWith`)
  if (!other.ref)
    throw refusal(`compare it with "${id}" by name`, `Give the field of "${id}" its ref`)
  const filter = FILTERS[comparison.relation as Order]
  return and(passes(own.value, { [filter]: other.ref }, own), isFilled(other))
}
