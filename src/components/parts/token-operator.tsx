'use client'

import { operatorChoices } from '../../wording/list-operators.js'
import { Panel } from '../base/panel.js'
import { definePart, PartElement } from '../base/part.js'
import { type TokenButtonProps, useTokenButton } from './token-button.js'

/** The operator, which opens the list of the column's others. */
export const TokenOperator = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'TokenOperator',
  function useTokenOperator(props, forwardedRef) {
    const { token, panel, given, ref, contentProps, content } = useTokenButton(
      'operator',
      props,
      forwardedRef,
    )
    const { subject, operatorName, say } = token
    if (!subject) return null

    const { operators } = operatorChoices(subject.column, subject.selection)
    const canChange = token.isEditable && operators.length > 1

    const behaviour = canChange && {
      ...panel.triggerProps,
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
          refs={[ref]}
          {...behaviour}
        >
          <span data-filterbar="token-text">{operatorName}</span>
        </PartElement>
        {canChange && (
          <Panel state={panel} name="operator" aria-label={say('operator')} {...contentProps}>
            {({ TokenOperatorList }) => content ?? <TokenOperatorList onClose={panel.close} />}
          </Panel>
        )}
      </>
    )
  },
)
