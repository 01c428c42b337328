'use client'

import { Filter } from 'filterbar'
import { Editor, type ListItem, Panel } from 'filterbar/parts'
import type { ComponentProps, ReactElement } from 'react'
import { FilterActions, FilterMessages } from '@/components/filter-actions'
import {
  FilterFields,
  operatorClasses,
  relatedClasses,
  sliderClasses,
} from '@/components/filter-editor'
import { relatedContent } from '@/components/filter-nodes'
import { FilterPopover, rootClasses } from '@/components/filter-popover'
import { FilterToken } from '@/components/filter-token'
import { Button } from '@/components/ui/button'
import { Checkbox } from '@/components/ui/checkbox'
import { cn } from '@/lib/utils'

/** A long list also has a search, and a "Show more" button. */
const checklistClasses = [
  'grid grid-cols-1 gap-1 *:data-[filterbar=list-more]:h-7 *:data-[filterbar=list-more]:text-start *:data-[filterbar=list-more]:text-muted-foreground',
  '*:data-[filterbar=field]:flex *:data-[filterbar=field]:h-8 *:data-[filterbar=field]:items-center *:data-[filterbar=field]:gap-2 *:data-[filterbar=field]:rounded-md *:data-[filterbar=field]:border *:data-[filterbar=field]:px-2',
  '*:focus-within:border-ring [&_[type=search]]:w-0 [&_[type=search]]:flex-1 [&_[type=search]]:outline-none',
]

function optionRow(item: ListItem): ReactElement {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the Checkbox is its control
    <label className="flex h-7 items-center gap-2">
      <Checkbox checked={item.checked} onCheckedChange={item.select} />
      <Editor.ItemIcon className="text-muted-foreground" />
      <Editor.ItemLabel className="flex-1 truncate" />
      <Editor.ItemCount className="text-muted-foreground text-xs tabular-nums" />
    </label>
  )
}

const section = (
  <Panel.Section className="border-t py-2">
    <div className="flex items-center gap-1">
      <Panel.Toggle asChild>
        <Button
          variant="ghost"
          size="sm"
          className="-ms-2.5 me-auto aria-[expanded=false]:*:first:-rotate-90"
        />
      </Panel.Toggle>
      <Panel.Operator className={operatorClasses} />
      <Panel.Clear asChild>
        <Button variant="ghost" size="icon" className="size-7 text-muted-foreground" />
      </Panel.Clear>
    </div>
    <Panel.Body className="grid grid-cols-1 gap-2 not-empty:py-1">
      <Panel.Timeline className={cn(sliderClasses)} />
      <Editor.Content
        className={cn('grid grid-cols-1 gap-2', relatedClasses, 'data-[kind=related]:p-0')}
      >
        <Editor.Checklist className={cn(checklistClasses)}>{optionRow}</Editor.Checklist>
        <Editor.SelectMatching asChild>
          <Button variant="outline" size="sm" />
        </Editor.SelectMatching>
        <FilterFields calendar={Panel.Calendar} />
      </Editor.Content>
    </Panel.Body>
  </Panel.Section>
)

/** `<FilterPanel {...filter} />`, where `filter` is what `useDataTableFilters` returns. */
export function FilterPanel({
  className,
  ...props
}: ComponentProps<typeof Panel.Root>): ReactElement {
  return (
    <Panel.Root
      popoverComponent={FilterPopover}
      relatedContent={relatedContent}
      className={cn(rootClasses, className)}
      {...props}
    >
      <div className="flex flex-wrap items-center gap-2 pb-2">
        <Panel.Title className="font-semibold leading-8" />
        <Filter.Match asChild>
          <Button variant="ghost" size="sm" className="text-muted-foreground" />
        </Filter.Match>
        <FilterActions />
        <div className="flex w-full flex-wrap gap-2 empty:hidden">
          {/* What narrows the rows and has no section, such as a lock or a group. */}
          <Panel.Tokens>
            <FilterToken />
          </Panel.Tokens>
        </div>
        <FilterMessages />
      </div>
      <Panel.Sections>{section}</Panel.Sections>
    </Panel.Root>
  )
}
