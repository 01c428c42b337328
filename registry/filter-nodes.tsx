'use client'

import { Builder } from 'filterbar/parts'
import type { ReactElement, ReactNode } from 'react'
import { FilterMenu, modesClasses } from '@/components/filter-editor'
import { FilterToken } from '@/components/filter-token'
import { Button } from '@/components/ui/button'
import { cn } from '@/lib/utils'

export const stack = 'grid grid-cols-1 gap-2'
/** While a node is dragged, a line shows where it would land. */
export const row =
  'flex flex-wrap items-center gap-2 data-drop:shadow-[0_-2px_var(--color-primary)] data-[drop=after]:shadow-[0_2px_var(--color-primary)]'

/** What a condition's row and a group's header have in common. */
function NodeControls({ children }: { children: ReactNode }): ReactElement {
  return (
    <>
      <Builder.Handle asChild>
        <Button variant="ghost" size="icon" className="size-8 cursor-grab text-muted-foreground" />
      </Builder.Handle>
      <Builder.Not className="rounded-sm bg-primary px-1.5 py-0.5 text-primary-foreground text-xs" />
      {children}
      <Builder.Hint className="text-muted-foreground text-xs" />
      <Builder.Count className="ms-auto text-muted-foreground text-xs tabular-nums" />
    </>
  )
}

function AddButtons(): ReactElement {
  return (
    <Builder.Footer className={row}>
      <Builder.AddCondition asChild contentProps={{ children: <FilterMenu /> }}>
        <Button variant="outline" size="sm" />
      </Builder.AddCondition>
      <Builder.AddGroup asChild>
        <Button variant="ghost" size="sm" />
      </Builder.AddGroup>
    </Builder.Footer>
  )
}

const condition = (
  <Builder.Condition className={cn(row, 'data-disabled:line-through')}>
    <NodeControls>
      <FilterToken />
    </NodeControls>
  </Builder.Condition>
)

const group = (
  <Builder.Group
    className={cn(
      stack,
      'rounded-lg border p-2 data-disabled:border-dashed data-disabled:line-through',
    )}
  >
    <Builder.Header className={row}>
      <NodeControls>
        <Builder.Match className={cn(modesClasses)} />
        <Builder.Remove asChild>
          <Button variant="ghost" size="icon" className="size-8 text-muted-foreground" />
        </Builder.Remove>
      </NodeControls>
    </Builder.Header>
    <Builder.Nodes />
    <AddButtons />
  </Builder.Group>
)

/** The rows and groups, and the buttons that add more. */
export function FilterNodes(): ReactElement {
  return (
    <>
      <Builder.Nodes condition={condition} group={group} />
      <AddButtons />
    </>
  )
}

/** For a root: the conditions in a related column's editor. */
export const relatedContent = (
  <div className={stack}>
    <Builder.Match className={cn(modesClasses, 'justify-self-start')} />
    <FilterNodes />
  </div>
)
