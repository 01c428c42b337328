'use client'

import { forwardRef, type ReactNode, type RefAttributes, useState } from 'react'
import type { AnyColumns, Tuple, WhenGeneric } from '../checks/checked.js'
import type { At, ExpectedFilters } from '../checks/filters.js'
import type { ExpectedIds } from '../checks/names.js'
import type { FiltersInput } from '../model/filters.js'
import type { CheckedProps, Forwarding } from './base/checked-props.js'
import * as Filter from './parts/index.js'
import type { RootProps } from './parts/root.js'

interface Preset<TFilters = FiltersInput> {
  label: string
  filters: TFilters
}

/** The props of `DataTableFilter`. Others go to its `div`. */
export interface DataTableFilterProps extends Omit<RootProps, 'asChild' | 'onOpenBuilder'> {
  /** Quick filters, shown as toggles. */
  presets?: readonly Preset[]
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

type ExpectedPreset<TGiven, TColumns extends AnyColumns> = Preset<
  ExpectedFilters<At<TGiven, 'filters'>, TColumns[number]>
>

type ExpectedPresets<TGiven, TColumns extends AnyColumns> =
  | WhenGeneric<TGiven, readonly Preset[]>
  | (TGiven extends Tuple
      ? { readonly [TPlace in keyof TGiven]: ExpectedPreset<TGiven[TPlace], TColumns> }
      : TGiven extends readonly (infer TPreset)[]
        ? readonly ExpectedPreset<TPreset, TColumns>[]
        : never)

/** The type of the component, whose props are checked against the columns. */
export interface DataTableFilter extends Forwarding {
  <
    TColumns extends AnyColumns = AnyColumns,
    const TPinned extends readonly string[] = readonly string[],
    const TPresets extends readonly Preset[] = readonly Preset[],
  >(
    props: CheckedProps<
      DataTableFilterProps & RefAttributes<HTMLDivElement>,
      TColumns,
      { pinned?: TPinned; presets?: TPresets },
      {
        pinned: ExpectedIds<TPinned, TColumns[number]>
        presets: ExpectedPresets<TPresets, TColumns>
      }
    >,
  ): ReactNode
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
) as DataTableFilter
