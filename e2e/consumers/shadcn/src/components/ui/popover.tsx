import * as Radix from '@radix-ui/react-popover'
import type { ComponentProps, ReactElement } from 'react'
import { cn } from '@/lib/utils'

export const Popover = Radix.Root
export const PopoverAnchor = Radix.Anchor

export function PopoverContent({
  className,
  ...props
}: ComponentProps<typeof Radix.Content>): ReactElement {
  return (
    <Radix.Portal>
      <Radix.Content
        data-slot="popover-content"
        sideOffset={4}
        className={cn(
          'z-50 w-72 rounded-md border bg-popover p-4 text-popover-foreground shadow-md outline-hidden',
          className,
        )}
        {...props}
      />
    </Radix.Portal>
  )
}
