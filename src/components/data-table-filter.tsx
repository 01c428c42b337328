'use client'

import { forwardRef, type ReactNode, useState } from 'react'
import type { FiltersInput } from '../model/filters.js'
import * as Filter from './parts/index.js'
import type { RootProps } from './parts/root.js'

/** The props of `DataTableFilter`. Others go to its `div`. */
export interface DataTableFilterProps extends Omit<RootProps, 'asChild' | 'onOpenBuilder'> {
  /** Quick filters, shown as toggles. */
  presets?: readonly { label: string; filters: FiltersInput }[]
  /** The ids of columns that always have a place: a dashed "+ Status" until they are in use. */
  pinned?: readonly string[]
  /** Starts the bar with a field for free text. A string is its placeholder. */
  search?: boolean | string
  /** A key that opens the menu from anywhere but a text field, such as `f`. */
  shortcut?: string
  /** Shows undo and redo buttons. */
  showHistory?: boolean
  /** Under the server strategy, the total to announce to screen readers. */
  resultCount?: number
  /** Goes at the end of the bar. */
  children?: ReactNode
}

/**
 * The filter bar: a menu that adds conditions, and a token for each.
 *
 * @example
 * <DataTableFilter columns={columns} filters={filters} actions={actions} strategy={strategy} />
 */
export const DataTableFilter = /* @__PURE__ */ forwardRef<HTMLDivElement, DataTableFilterProps>(
  function DataTableFilter(
    { presets, pinned, search, shortcut, showHistory, resultCount, children, ...props },
    ref,
  ) {
    const [isBuilderOpen, setBuilderOpen] = useState(false)
    const withoutSearch = Boolean(search)
    return (
      <Filter.Root
        data-filterbar="bar"
        {...props}
        ref={ref}
        onOpenBuilder={() => setBuilderOpen(true)}
      >
        {search && <Filter.SearchField placeholder={search === true ? undefined : search} />}
        <Filter.Menu shortcut={shortcut}>
          <Filter.MenuTrigger />
          <Filter.MenuContent />
        </Filter.Menu>
        {presets?.map(({ label, filters }) => (
          <Filter.Preset key={label} filters={filters}>
            {label}
          </Filter.Preset>
        ))}
        <Filter.TokenCount withoutSearch={withoutSearch} />
        <Filter.Tokens pinned={pinned} withoutSearch={withoutSearch} />
        <div data-filterbar="bar-end">
          <Filter.Match withoutSearch={withoutSearch} />
          {showHistory && <Filter.Undo />}
          {showHistory && <Filter.Redo />}
          <Filter.Clear />
          <Filter.Discard />
          <Filter.Apply />
          {children}
        </div>
        <Filter.Notice />
        <Filter.Status resultCount={resultCount} />
        <Filter.BuilderPopover open={isBuilderOpen} onOpenChange={setBuilderOpen} />
      </Filter.Root>
    )
  },
)
