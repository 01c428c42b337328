'use client'

import { Filter } from 'filterbar'
import type { ComponentProps, ReactElement } from 'react'
import { FilterActions, FilterMessages } from '@/components/filter-actions'
import { FilterMenu } from '@/components/filter-editor'
import { relatedContent } from '@/components/filter-nodes'
import { FilterPopover, rootClasses } from '@/components/filter-popover'
import { FilterToken } from '@/components/filter-token'
import { Button } from '@/components/ui/button'
import { cn } from '@/lib/utils'

/** `<FilterBar {...filter} />`, where `filter` is what `useDataTableFilters` returns. */
export function FilterBar({
  className,
  ...props
}: ComponentProps<typeof Filter.Root>): ReactElement {
  return (
    <Filter.Root
      popoverComponent={FilterPopover}
      relatedContent={relatedContent}
      className={cn('flex flex-wrap items-center gap-2', rootClasses, className)}
      {...props}
    >
      <Filter.Menu>
        <Filter.MenuTrigger asChild>
          <Button variant="outline" size="sm" />
        </Filter.MenuTrigger>
        <Filter.MenuContent>
          <FilterMenu />
        </Filter.MenuContent>
      </Filter.Menu>
      <Filter.Tokens>
        <FilterToken />
      </Filter.Tokens>
      <Filter.Match asChild>
        <Button variant="ghost" size="sm" className="text-muted-foreground" />
      </Filter.Match>
      <FilterActions />
      <FilterMessages />
    </Filter.Root>
  )
}
