'use client'

import { type ComponentPropsWithoutRef, forwardRef, type ReactElement, type ReactNode } from 'react'
import { readTree } from '../../formats/read-tree.js'
import type { FilterModel } from '../../model/filters.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { storeOf } from '../../store/store.js'
import { barTable, sentenceTable } from '../../wording/built-in.js'
import { tablePartsTable } from '../../wording/table-parts-table.js'
import type { ForOneColumn } from '../base/checked-props.js'
import { holdsFocus, treeOf } from '../base/focus.js'
import { Glyph } from '../base/icons.js'
import { type BarLayer, barLayer, useLayer } from '../base/layers.js'
import { Panel } from '../base/panel.js'
import { type PanelState, usePanel } from '../base/panel-state.js'
import { loadAllWanted } from '../base/use-load-when-idle.js'
import { type FilterProps, splitProps } from '../context/filter-props.js'
import { FilterProvider } from '../context/filter-provider.js'
import { useUi } from '../context/filter-ui.js'
import { useNamedColumns } from '../context/use-named-columns.js'
import { useWording } from '../context/use-wording.js'
import type { Choice } from '../list/choice.js'
import { conditionFor, hasCellEdits, narrowedTo, valuesInCell } from './cell-edits.js'
import { warnOfSpread } from './warn-of-spread.js'

/** The props of `CellFilter`. Others go to its `span`. */
export interface CellFilterProps extends FilterProps, ComponentPropsWithoutRef<'span'> {
  /** The column's id. */
  column: string
  /** The row that the cell is in. */
  row: unknown
  /** What the button shows. Default: a filter icon. */
  children?: ReactNode
}

interface CellMenuProps extends Pick<CellFilterProps, 'column' | 'row'> {
  panel: PanelState<BarLayer>
}

function CellMenu({ panel, ...props }: CellMenuProps): ReactElement {
  const ui = useUi()
  const say = ui.wording.from(tablePartsTable)
  const column = ui.columnOf(props.column)!

  function choiceFor(value: string, isExcluded: boolean): Choice[] {
    const filters = narrowedTo(ui, column, value, isExcluded)
    if (!filters) return []
    const condition = conditionFor(column, value, isExcluded)!
    const stored = readTree([condition], ui.scope).filters[0] as FilterModel | undefined
    if (!stored) return []
    const [name = ui.wording.from(sentenceTable)('empty')] = ui.describer.valueNames({
      condition: stored,
      withEmpty: false,
    })
    const onSelect = (): void => {
      panel.close()
      ui.editTo(filters)
    }
    const label = say(isExcluded ? 'excludeValue' : 'onlyValue', { value: name })
    return [{ key: `${isExcluded} ${value}`, label, count: ui.snapshot.count(filters), onSelect }]
  }

  const name = ui.describer.columnName(column)
  const choices = valuesInCell(props.row, column, ui.scope.context).flatMap((value) => [
    ...choiceFor(value, false),
    ...choiceFor(value, true),
  ])
  return (
    <Panel state={panel} name="cell" aria-label={name}>
      {({ SimpleList }) => <SimpleList label={name} choices={choices} />}
    </Panel>
  )
}

/** When the row goes, the focus goes to the cell that takes its place. */
function passFocusOn(button: HTMLElement): void {
  const scope = button.closest('table, [role=grid], [role=table], ul, ol') ?? treeOf(button)
  const inColumn = (): HTMLElement[] =>
    [...scope.querySelectorAll<HTMLElement>('[data-filterbar=cell-trigger]')].filter(
      (other) => other.dataset.column === button.dataset.column,
    )
  const index = inColumn().indexOf(button)
  queueMicrotask(() => (inColumn()[index] ?? inColumn().at(-1))?.focus())
}

/** The type of the component, whose props are checked against the columns. */
export interface CellFilter extends ForOneColumn<CellFilterProps, HTMLSpanElement> {}

/**
 * A button for a table's cell, with "only" and "exclude" for the value in it. Until it is pressed it
 * is just a button, so every cell can have one.
 *
 * @example
 * <td>{row.status} <CellFilter actions={filter.actions} column="status" row={row} /></td>
 */
export const CellFilter = /* @__PURE__ */ forwardRef<HTMLSpanElement, CellFilterProps>(
  function CellFilter({ column: id, row, children, ...all }, ref) {
    warnOfSpread('CellFilter', all)
    const [props, given] = splitProps(all)
    const store = storeOf(props.actions)
    const [column] = useNamedColumns(store, [id])
    const wording = useWording(props.locale ?? store.getSnapshot().context.locale, props.messages)
    const panel = usePanel(barLayer)
    // Its own `Panel` is there only while it is open.
    useLayer(barLayer, props.popoverComponent)
    const { trigger } = panel
    useBrowserLayoutEffect(
      () => () => {
        if (holdsFocus(trigger.current)) passFocusOn(trigger.current!)
      },
      [trigger],
    )
    if (!column || props.readOnly || !hasCellEdits(column)) return null
    return (
      // biome-ignore lint/a11y: a row that opens on a click must not open on these
      <span
        data-filterbar="cell-filter"
        data-filterbar-root=""
        {...given}
        ref={ref}
        onClick={(event) => {
          given.onClick?.(event)
          event.stopPropagation()
        }}
      >
        <button
          type="button"
          data-filterbar="cell-trigger"
          data-column={column.id}
          aria-label={wording.from(barTable)('filterBy', { column: column.displayName })}
          ref={trigger}
          {...panel.triggerProps}
          onPointerEnter={loadAllWanted}
          onFocus={loadAllWanted}
        >
          {children ?? <Glyph name="filter" />}
        </button>
        {panel.isOpen && (
          <FilterProvider props={props}>
            <CellMenu column={column.id} row={row} panel={panel} />
          </FilterProvider>
        )}
      </span>
    )
  },
) as CellFilter
