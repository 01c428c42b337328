'use client'

import { operatorChoices } from '../../wording/list-operators.js'
import { Panel } from '../base/panel.js'
import { definePart, PartElement } from '../base/part.js'
import { useToken } from './token-provider.js'
import type { TokenButtonProps } from './token-value.js'

/** The operator, which opens the list of the column's others. */
export const TokenOperator = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'TokenOperator',
  function useTokenOperator({ contentProps, ...given }, ref) {
    const token = useToken('TokenOperator')
    const { column, selection, operatorName, operatorPanel, say } = token
    if (!column || !selection) return null

    const { operators } = operatorChoices(column, selection)
    const canChange = token.isEditable && operators.length > 1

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
        {canChange && (
          <Panel
            state={operatorPanel}
            name="operator"
            aria-label={say('operator')}
            {...contentProps}
          >
            {({ TokenOperatorList }) => <TokenOperatorList />}
          </Panel>
        )}
      </>
    )
  },
)
