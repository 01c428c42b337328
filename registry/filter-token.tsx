'use client'

import { Filter } from 'filterbar'
import { Editor } from 'filterbar/parts'
import type { ReactElement } from 'react'
import { FilterEditor } from '@/components/filter-editor'
import { cn } from '@/lib/utils'

const segment =
  'flex min-w-0 items-center gap-1.5 border-s px-2 -outline-offset-2 first:border-s-0 enabled:hover:bg-accent aria-expanded:bg-accent *:truncate'

const editor = (
  <Editor.Root>
    <FilterEditor />
  </Editor.Root>
)

/** One condition: its column, operator and values, and a button that removes it. */
export function FilterToken(): ReactElement {
  return (
    <Filter.Token className="flex h-8 min-w-0 max-w-full overflow-hidden rounded-md border bg-background shadow-xs data-invalid:border-destructive data-unfinished:border-dashed data-disabled:line-through">
      <Filter.TokenColumnPicker className={cn(segment, 'shrink-0 font-medium')} />
      <Filter.TokenOperator className={cn(segment, 'text-muted-foreground')} />
      <Filter.TokenValue
        className={cn(
          segment,
          'data-placeholder:text-muted-foreground *:data-[filterbar=icons]:flex',
        )}
        contentProps={{ children: editor }}
      />
      <Filter.TokenRemove className={cn(segment, 'shrink-0 text-muted-foreground')} />
    </Filter.Token>
  )
}
