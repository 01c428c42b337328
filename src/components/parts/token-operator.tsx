'use client'

import type { Operator } from '../../columns/column-type.js'
import { nodeOf } from '../../formats/or-empty.js'
import { isUnfinished } from '../../formats/read-condition.js'
import { editAt } from '../../model/tree.js'
import { withOperator } from '../../store/condition-edits.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { Panel } from '../base/panel.js'
import { definePart, PartElement } from '../base/part.js'
import { SimpleList } from '../list/choice-list.js'
import { useToken } from './token-provider.js'
import type { TokenButtonProps } from './token-value.js'

/** The operator, which opens the list of the column's others. */
export const TokenOperator = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'TokenOperator',
  function useTokenOperator({ contentProps, ...given }, ref) {
    const token = useToken('TokenOperator')
    const { column, selection, operatorName, operatorPanel, valuePanel, wording, say } = token
    if (!column || !selection) return null

    const { condition, withEmpty } = selection
    const { operators, current } = operatorChoices(column, selection)
    const canChange = token.isEditable && operators.length > 1

    const choose = (operator: Operator): void => {
      const { ui, token: state } = token.latest.current
      const next = withOperator(condition, operator, column, ui.scope.context)
      ui.editNodes((nodes) =>
        editAt(nodes, state.path!, () => nodeOf({ condition: next, withEmpty })),
      )
      operatorPanel.close()
      if (isUnfinished(next, column) || next.values.includes(null)) valuePanel.setOpen(true)
    }
    const behaviour = canChange && {
      ...operatorPanel.triggerProps,
      'aria-label': say('changeOperator', {
        operator: operatorName!,
        column: token.columnName!,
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
          <span data-filterbar="token-text">{operatorName}</span>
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
