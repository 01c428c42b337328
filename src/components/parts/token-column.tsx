'use client'

import type { ReactElement } from 'react'
import { Glyph, Icon } from '../base/icons.js'
import { Panel } from '../base/panel.js'
import { definePart, PartElement } from '../base/part.js'
import { type TokenButtonProps, useTokenButton } from './token-button.js'
import { type ShownToken, useShownToken } from './token-provider.js'

function ColumnName({ token }: { token: ShownToken }): ReactElement {
  const { column, columnName, error, locked } = token
  const sign = error ? 'warning' : locked ? 'lock' : column ? undefined : 'group'
  return (
    <>
      {sign ? <Glyph name={sign} /> : <Icon icon={column?.icon} />}
      {column && <span data-filterbar="token-text">{columnName}</span>}
    </>
  )
}

/** The column's icon and name. For a group, a lock or a fault, it has the sign for that. */
export const TokenColumn = /* @__PURE__ */ definePart<'span'>(
  'TokenColumn',
  function useTokenColumn(given, ref) {
    return (
      <PartElement as="span" name="token-column" given={given} refs={[ref]}>
        <ColumnName token={useShownToken('TokenColumn')} />
      </PartElement>
    )
  },
)

/** `TokenColumn` as a button, which opens a list of the columns to move the condition to. */
export const TokenColumnPicker = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'TokenColumnPicker',
  function useTokenColumnPicker(props, forwardedRef) {
    const { token, panel, given, ref, contentProps, content } = useTokenButton(
      'column',
      props,
      forwardedRef,
    )
    const canChange = token.isEditable && token.subject && token.hasOtherColumns
    const behaviour = canChange && {
      ...panel.triggerProps,
      'aria-label': token.say('changeColumn', { column: token.columnName! }),
    }
    return (
      <>
        <PartElement
          as={canChange ? 'button' : 'span'}
          name="token-column"
          given={given}
          refs={[ref]}
          {...behaviour}
        >
          <ColumnName token={token} />
        </PartElement>
        {canChange && (
          <Panel state={panel} name="column" aria-label={token.say('column')} {...contentProps}>
            {({ TokenColumnList }) => content ?? <TokenColumnList onClose={panel.close} />}
          </Panel>
        )}
      </>
    )
  },
)
