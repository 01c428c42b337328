'use client'

import { Builder } from 'filterbar/parts'
import type { ComponentProps, ReactElement } from 'react'
import { FilterActions } from '@/components/filter-actions'
import { modesClasses } from '@/components/filter-editor'
import { FilterNodes, relatedContent, row, stack } from '@/components/filter-nodes'
import { FilterPopover, rootClasses } from '@/components/filter-popover'
import { FilterToken } from '@/components/filter-token'
import { cn } from '@/lib/utils'

/** `<FilterBuilder {...filter} />`, where `filter` is what `useDataTableFilters` returns. */
export function FilterBuilder({
  className,
  ...props
}: ComponentProps<typeof Builder.Root>): ReactElement {
  return (
    <Builder.Root
      popoverComponent={FilterPopover}
      relatedContent={relatedContent}
      className={cn(stack, rootClasses, className)}
      {...props}
    >
      <Builder.Locks>
        <div className={row}>
          <FilterToken />
        </div>
      </Builder.Locks>
      <Builder.Header className={row}>
        <Builder.Match className={cn(modesClasses)} />
        <FilterActions />
      </Builder.Header>
      <Builder.Empty className="text-muted-foreground" />
      <FilterNodes />
    </Builder.Root>
  )
}
