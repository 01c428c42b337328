import { useState } from 'react'
import { fitToCount } from '../../columns/operators.js'
import { isVariable, operandsOf, storedOperands } from '../../model/refs.js'
import { sameValue } from '../../model/same-value.js'
import { valueOperator } from '../../store/condition-edits.js'
import { useUi } from '../context/filter-ui.js'
import type { Choice } from '../list/choice.js'
import type { EditTarget } from './edit-target.js'

/** A row such as "Me" for each variable that the condition has, or had when its list opened. */
export function useVariableChoices(
  { column, condition, withEmpty, write }: EditTarget,
  hasRows: boolean,
): Choice[] {
  const { describer } = useUi()
  const operands = operandsOf(condition)
  const inUse = operands.filter(isVariable).map(({ variable }) => variable)
  const [atFirst] = useState(inUse)
  if (!hasRows) return []
  const { refs: _, ...plain } = condition
  const operator = valueOperator(condition, column)
  return [...new Set([...atFirst, ...inUse])].map((variable) => {
    const checked = inUse.includes(variable)
    const alone = { ...plain, operator: operator.name, ...storedOperands([{ variable }]) }
    return {
      key: ` @${variable}`,
      label: describer.valueNames({ condition: alone, withEmpty: false }).join(),
      checked,
      hasCheckbox: true,
      onSelect() {
        const others = operands.filter((operand) => !sameValue(operand, { variable }))
        const next = checked ? others : [...others, { variable }]
        const { name } = fitToCount(column, operator, next.length) ?? operator
        write({ ...plain, operator: name, ...storedOperands(next) }, withEmpty)
      },
    }
  })
}
