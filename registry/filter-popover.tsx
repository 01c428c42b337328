'use client'

import type { FilterPopoverProps } from 'filterbar'
import { type ReactElement, useMemo } from 'react'
import { Popover, PopoverAnchor, PopoverContent } from '@/components/ui/popover'
import { cn } from '@/lib/utils'

/** The lists in every popover: columns, options, operators and actions. Rows must all be of one height. */
const listClasses = [
  '**:data-[filterbar=list-search]:h-9 **:data-[filterbar=list-search]:w-full **:data-[filterbar=list-search]:border-b **:data-[filterbar=list-search]:px-3 **:data-[filterbar=list-search]:outline-none',
  '**:[[role=listbox]]:p-1 **:[[role=listbox]]:outline-none',
  '**:[[role=option]]:flex **:[[role=option]]:h-8 **:[[role=option]]:cursor-default **:[[role=option]]:items-center **:[[role=option]]:gap-2 **:[[role=option]]:rounded-sm **:[[role=option]]:px-2',
  '**:data-highlighted:bg-accent **:data-highlighted:text-accent-foreground',
  '**:data-[filterbar=list-heading]:h-8 **:data-[filterbar=list-heading]:p-2 **:data-[filterbar=list-heading]:text-muted-foreground **:data-[filterbar=list-heading]:text-xs',
  '**:data-[filterbar=item-label]:flex-1 **:data-[filterbar=item-label]:truncate',
  '**:data-[filterbar=list-status]:p-3 **:data-[filterbar=list-status]:text-muted-foreground',
  '**:data-[filterbar=full-label]:rounded-md **:data-[filterbar=full-label]:border **:data-[filterbar=full-label]:bg-popover **:data-[filterbar=full-label]:p-2',
]

/** For a root: its icons, and the box that takes the keys while a popover's code is on its way. */
export const rootClasses = [
  'text-sm **:data-[filterbar=icon]:*:size-4',
  '**:data-stand-in:w-72 **:data-stand-in:rounded-md **:data-stand-in:border **:data-stand-in:bg-popover **:data-stand-in:shadow-md **:data-stand-in:*:p-2.5 **:data-stand-in:*:outline-none',
]

// filterbar moves the focus, and handles Escape.
const prevent = (event: Event): void => event.preventDefault()

/** Draws all of filterbar's popovers with your own. */
export function FilterPopover(props: FilterPopoverProps): ReactElement {
  const { anchor, side, align, onDismiss, contentProps } = props
  const virtualRef = useMemo(() => ({ current: anchor }), [anchor])
  return (
    <Popover open onOpenChange={onDismiss}>
      <PopoverAnchor virtualRef={virtualRef} />
      <PopoverContent
        side={side}
        align={align}
        collisionPadding={8}
        onOpenAutoFocus={prevent}
        onCloseAutoFocus={prevent}
        onEscapeKeyDown={prevent}
        {...contentProps}
        className={cn(
          'max-h-(--radix-popover-content-available-height) gap-0 overflow-y-auto p-0',
          'has-data-[kind=related]:w-120 has-data-[kind=related]:max-w-[calc(100vw-1rem)]',
          rootClasses,
          listClasses,
          contentProps.className,
        )}
      />
    </Popover>
  )
}
