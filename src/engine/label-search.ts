import { rowOptions } from '../columns/cells/row-options.js'
import type { ColumnConfig } from '../columns/config.js'
import type { Leaf, PrimitiveOf } from '../model/plan.js'
import { textSet } from '../model/text-map.js'
import { foldText } from '../values/fold.js'
import { textTest } from '../values/text-test.js'

// A cell is read as its option's value, so a search of labels goes back to the rows for them.

export type FoldedOption = { value: string; label: string }

export function isLabelSearch(
  primitive: Leaf,
): primitive is PrimitiveOf<'text'> & { subject: 'label' } {
  return primitive.kind === 'text' && primitive.subject === 'label'
}

export function foldedOptions(rows: readonly unknown[], column: ColumnConfig): FoldedOption[] {
  return rowOptions(rows, column).map(({ option }) => ({
    value: option.value,
    label: foldText(option.label),
  }))
}

export function labelTest(search: PrimitiveOf<'text'>): (option: FoldedOption) => boolean {
  const matches = textTest(search)
  const except = textSet(search.except ?? [])
  return ({ value, label }) => !except.has(value) && matches(label)
}
