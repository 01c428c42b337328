'use client'

import { type ReactElement, type ReactNode, useImperativeHandle } from 'react'
import { findOperator } from '../../columns/operators.js'
import { isRelated } from '../../columns/settings.js'
import { isCondition } from '../../model/tree.js'
import { Icon } from '../base/icons.js'
import { Panel } from '../base/panel.js'
import { definePart, flag, PartElement } from '../base/part.js'
import { type TokenButtonProps, useTokenButton } from './token-button.js'

/** Server and browser may have different clocks and locale data, so this text may differ. */
const Text = ({ children }: { children: string }): ReactElement => (
  <bdi data-filterbar="token-text" suppressHydrationWarning>
    {children}
  </bdi>
)

/** Not isolated: a sentence runs in the locale's direction, whatever its first word. */
const Sentence = ({ children }: { children: string }): ReactElement => (
  <span data-filterbar="token-text" suppressHydrationWarning>
    {children}
  </span>
)

/** The values, which open their editor. For a group it is the sentence, which opens the builder. */
export const TokenValue = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'TokenValue',
  function useTokenValue(props, forwardedRef) {
    const { token, panel, given, ref, contentProps, content } = useTokenButton(
      'value',
      props,
      forwardedRef,
    )
    const { subject, isEditable, refs } = token
    useImperativeHandle(refs.openValue, () => () => panel.setOpen(true))
    if (!subject) {
      const opensBuilder = isEditable && token.hasBuilder && !isCondition(token.node)
      const behaviour = opensBuilder && {
        'aria-haspopup': 'dialog',
        onClick: () => token.latest.current.ui.openBuilder?.(),
      }
      return (
        <PartElement
          as={opensBuilder ? 'button' : 'span'}
          name="token-value"
          given={given}
          refs={[ref]}
          title={token.error ?? token.sentence}
          {...behaviour}
        >
          <Sentence>
            {isCondition(token.node) ? (token.error ?? token.sentence) : token.sentence}
          </Sentence>
        </PartElement>
      )
    }

    const { column, selection } = subject
    const { condition } = selection
    const isFilled = (isRelated(column) ? condition.where! : condition.values).length > 0
    const hasValue = isRelated(column)
      ? !token.isNesting && (isFilled || isEditable)
      : findOperator(column, condition.operator)!.arity !== 'none'
    const { summary = '', columnName: name = '', optionsWithIcons: icons = [] } = token
    const custom =
      isFilled && !condition.refs ? (column.renderValue?.(condition) as ReactNode) : undefined
    const behaviour = isEditable && {
      ...panel.triggerProps,
      'aria-label': custom ? undefined : token.say('changeValue', { value: summary, column: name }),
    }
    return (
      <>
        {hasValue && (
          <PartElement
            as={isEditable ? 'button' : 'span'}
            name="token-value"
            given={given}
            refs={[ref]}
            title={token.sentence}
            suppressHydrationWarning
            data-placeholder={flag(!isFilled)}
            {...behaviour}
          >
            {custom ?? (
              <>
                {icons.length > 0 && (
                  <span data-filterbar="icons">
                    {icons.map((option) => (
                      <Icon key={option.value} icon={option.icon} />
                    ))}
                  </span>
                )}
                {isRelated(column) ? <Sentence>{summary}</Sentence> : <Text>{summary}</Text>}
              </>
            )}
          </PartElement>
        )}
        {/* The token holds still as its operator and values change; their buttons do not. */}
        {isEditable && (
          <Panel
            state={panel}
            name="value"
            isEditor
            anchor={refs.element}
            aria-label={name}
            {...contentProps}
          >
            {({ Editor }) => content ?? <Editor />}
          </Panel>
        )}
      </>
    )
  },
)
