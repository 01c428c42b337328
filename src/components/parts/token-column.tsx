'use client'

import type { ReactElement } from 'react'
import { nodeOf } from '../../formats/or-empty.js'
import { isUnfinished } from '../../formats/read-condition.js'
import { editAt } from '../../model/tree.js'
import { valueOperator, withColumn } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { Glyph, Icon } from '../base/icons.js'
import { Panel } from '../base/panel.js'
import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { emptinessFor } from '../editors/option-choices.js'
import { SimpleList } from '../list/choice-list.js'
import { columnChoices } from '../menu/column-choices.js'
import { type TokenControls, useToken } from './token-provider.js'
import type { TokenButtonProps } from './token-value.js'

function ColumnName({ token }: { token: TokenControls }): ReactElement {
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
        <ColumnName token={useToken('TokenColumn')} />
      </PartElement>
    )
  },
)

function ColumnList({ token, onClose }: { token: TokenControls; onClose(): void }): ReactElement {
  const ui = useUi()
  const parts = useRootParts()
  const own = token.column!
  const isTaken = ({ id }: Column): boolean =>
    Boolean(ui.scope.isFlat) && id !== own.id && ui.top.nodes.some((node) => node.columnId === id)

  function choose(column: Column): void {
    onClose()
    if (column.id === own.id) return
    const { path, selection } = token.latest.current.token
    const moved = withColumn(selection!.condition, own, column, ui.scope.context)
    const losesEmpty = selection!.withEmpty && !emptinessFor(column, valueOperator(moved, column))
    const condition = losesEmpty ? { ...moved, values: [] } : moved
    const withEmpty = selection!.withEmpty && condition.values.length > 0
    // A token is known by its column, so this one gives way to a new one.
    const others = parts.list('token').map(({ element }) => element)
    parts.focusSoon(() => {
      const made = parts.list('token').find(({ element }) => !others.includes(element))
      if (!isUnfinished(condition, column)) return made?.parts.column.current
      made?.openValue()
      return made?.parts.value.current
    })
    ui.editNodes((nodes) => editAt(nodes, path!, () => nodeOf({ condition, withEmpty })))
  }

  const offered = ui.columns.filter((column) => !isTaken(column))
  return (
    <SimpleList
      label={ui.say('column')}
      initialKey={own.id}
      choices={columnChoices(offered, ui, choose).map((choice) => ({
        ...choice,
        checked: choice.key === own.id,
      }))}
    />
  )
}

/** `TokenColumn` as a button, which opens a list of the columns to move the condition to. */
export const TokenColumnPicker = /* @__PURE__ */ definePart<'button', TokenButtonProps>(
  'TokenColumnPicker',
  function useTokenColumnPicker({ contentProps, ...given }, ref) {
    const token = useToken('TokenColumnPicker')
    const panel = token.columnPanel
    const canChange = token.isEditable && token.selection && token.hasOtherColumns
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
          refs={[ref, panel.trigger]}
          {...behaviour}
        >
          <ColumnName token={token} />
        </PartElement>
        {canChange && (
          <Panel state={panel} name="column" aria-label={token.say('column')} {...contentProps}>
            <ColumnList token={token} onClose={panel.close} />
          </Panel>
        )}
      </>
    )
  },
)
