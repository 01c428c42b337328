'use client'

import { forwardRef, type MouseEvent, type ReactElement, type ReactNode, useContext } from 'react'
import { isRelated } from '../../columns/settings.js'
import type { FilterNode } from '../../model/filters.js'
import { conditionsIn } from '../../model/tree.js'
import { lowerValid } from '../../plan/lower.js'
import { tablePartsTable } from '../../wording/table-parts-table.js'
import type { ForOneColumn } from '../base/checked-props.js'
import { Glyph } from '../base/icons.js'
import { barLayer } from '../base/layers.js'
import { Panel } from '../base/panel.js'
import { usePanel } from '../base/panel-state.js'
import { flag } from '../base/part.js'
import { columnPath } from '../context/column-path.js'
import type { FilterProps } from '../context/filter-props.js'
import { FilterUiContext, useUi } from '../context/filter-ui.js'
import { useNamedColumns } from '../context/use-named-columns.js'
import { Apply, Discard } from '../parts/buttons.js'
import { Root, type RootProps } from '../parts/root.js'

/** The props of `ColumnFilter`. Others go to its `div`. */
export interface ColumnFilterProps
  extends Omit<RootProps, 'asChild' | 'onOpenBuilder' | 'actions'> {
  /** From the hook. Inside a `Filter.Root` it can be left out. */
  actions?: FilterProps['actions']
  /** The column's id. */
  column: string
  /** What the button shows. Default: a filter icon. */
  children?: ReactNode
}

function HeaderButton({
  column: id,
  children,
}: Pick<ColumnFilterProps, 'column' | 'children'>): ReactElement | null {
  const ui = useUi()
  const panel = usePanel(barLayer)
  const column = ui.columnOf(useNamedColumns(ui.store, [id])[0]?.id)
  if (!column || (ui.scope.isFlat && isRelated(column))) return null

  const say = ui.wording.from(tablePartsTable)
  const name = ui.describer.columnName(column)
  const testsColumn = (node: FilterNode): boolean =>
    lowerValid([node], ui.scope).parts.some(({ columnIds }) => columnIds.includes(column.id))
  const inUse = ui.top.nodes.filter(testsColumn)
  const path = columnPath(ui, column.id)
  const edited = path && ui.top.nodes[path[0]!]
  const others = [
    ...ui.snapshot.lockedFilters.filter(testsColumn),
    ...inUse.filter((node) => node !== edited),
  ]
  // A group that also names other columns is not this column's to clear.
  const isOwn = (node: FilterNode): boolean =>
    testsColumn(node) && conditionsIn([node]).every(({ columnId }) => columnId === column.id)
  const sentence = inUse.length > 0 ? ui.describer.sentence(inUse) : undefined
  if (ui.readOnly && !sentence) return null

  const clear = (): void => {
    panel.close()
    ui.editNodes((nodes) => nodes.filter((node) => !isOwn(node)))
  }
  return (
    <>
      <button
        type="button"
        data-filterbar="column-trigger"
        data-column={column.id}
        data-active={flag(sentence)}
        aria-label={
          sentence
            ? say('inUse', { column: name, filter: sentence })
            : ui.say('filterBy', { column: name })
        }
        title={sentence}
        suppressHydrationWarning
        disabled={ui.readOnly}
        ref={panel.trigger}
        {...panel.triggerProps}
      >
        {children ?? <Glyph name="filter" />}
      </button>
      <Panel state={panel} name="header" isEditor aria-label={name}>
        {({ EditorPage }) => (
          <EditorPage column={column.id}>
            {others.length > 0 && (
              <div data-filterbar="page-note">
                {say('also', { filter: ui.describer.sentence(others) })}
              </div>
            )}
            {inUse.some(isOwn) && (
              <button type="button" data-filterbar="page-footer" onClick={clear}>
                <Glyph name="close" />
                {say('clearColumn', { column: name })}
              </button>
            )}
            <div data-filterbar="bar-end">
              <Discard onClick={panel.close} />
              <Apply onClick={panel.close} />
            </div>
          </EditorPage>
        )}
      </Panel>
    </>
  )
}

/** The type of the component, whose props are checked against the columns. */
export interface ColumnFilter extends ForOneColumn<ColumnFilterProps, HTMLDivElement> {}

/**
 * A button for a table's header. It opens the column's editor, and shows when the column is in use.
 *
 * @example
 * <th>Status <ColumnFilter actions={filter.actions} column="status" /></th>
 */
export const ColumnFilter = /* @__PURE__ */ forwardRef<HTMLDivElement, ColumnFilterProps>(
  function ColumnFilter({ column, children, onClick, ...given }, ref) {
    const { actions, ...props } = { ...useContext(FilterUiContext)?.props, ...given }
    if (!actions)
      throw new Error(
        'filterbar: <ColumnFilter> needs the hook’s actions, or a <Filter.Root> around it.',
      )
    // A header that sorts on a click must not sort on these.
    const keepClick = (event: MouseEvent<HTMLDivElement>): void => {
      onClick?.(event)
      event.stopPropagation()
    }
    return (
      <Root
        data-filterbar="column-filter"
        role="none"
        aria-label={undefined}
        {...props}
        actions={actions}
        onClick={keepClick}
        ref={ref}
      >
        <HeaderButton column={column}>{children}</HeaderButton>
      </Root>
    )
  },
) as ColumnFilter
