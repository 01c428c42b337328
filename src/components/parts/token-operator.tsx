'use client'

import type { Operator } from '../../columns/column-type.js'
import { nodeOf } from '../../formats/or-empty.js'
import { isUnfinished } from '../../formats/read-condition.js'
import { editAt } from '../../model/tree.js'
import { withOperator } from '../../store/condition-edits.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { Panel } from '../base/panel.js'
import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { SimpleList } from '../list/choice-list.js'
import { useToken } from './token-context.js'
import type { TokenButtonProps } from './token-value.js'

/** The operator, which opens the list of the column's others. */
export const TokenOperator = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'TokenOperator',
  function useTokenOperator({ contentProps, ...given }, ref) {
    const { column, selection, path, operatorPanel, valuePanel, isEditable } =
      useToken('TokenOperator')
    const { wording, say, describer, editNodes, scope } = useUi()
    if (!column || !selection) return null

    const { condition, withEmpty } = selection
    const { operators, current } = operatorChoices(column, selection)
    const label = describer.operatorName(current!, condition)
    const canChange = isEditable && operators.length > 1

    const choose = (operator: Operator): void => {
      const next = withOperator(condition, operator, column, scope.context)
      editNodes((nodes) => editAt(nodes, path!, () => nodeOf({ condition: next, withEmpty })))
      operatorPanel.close()
      if (isUnfinished(next, column) || next.values.includes(null)) valuePanel.setOpen(true)
    }
    const behaviour = canChange && {
      ...operatorPanel.triggerProps,
      'aria-label': say('changeOperator', {
        operator: label,
        column: describer.columnName(column),
      }),
    }
    return (
      <>
        <PartElement
          as={canChange ? 'button' : 'span'}
          name="token-operator"
          given={given}
          refs={[ref, operatorPanel.trigger]}
          {...behaviour}
        >
          <span data-filterbar="token-text">{label}</span>
        </PartElement>
        <Panel state={operatorPanel} name="operator" aria-label={say('operator')} {...contentProps}>
          <SimpleList
            label={say('operator')}
            initialKey={current?.name}
            choices={operators.map((operator) => ({
              key: operator.name,
              label: wording.operator(operator),
              checked: operator === current,
              onSelect: () => choose(operator),
            }))}
          />
        </Panel>
      </>
    )
  },
)
