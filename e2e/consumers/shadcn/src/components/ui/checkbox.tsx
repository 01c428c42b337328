import * as Radix from '@radix-ui/react-checkbox'
import { CheckIcon } from 'lucide-react'
import type { ComponentProps, ReactElement } from 'react'
import { cn } from '@/lib/utils'

export function Checkbox({ className, ...props }: ComponentProps<typeof Radix.Root>): ReactElement {
  return (
    <Radix.Root
      data-slot="checkbox"
      className={cn(
        'size-4 shrink-0 rounded-sm border border-input shadow-xs outline-none focus-visible:ring-3 focus-visible:ring-ring/50 data-[state=checked]:border-primary data-[state=checked]:bg-primary data-[state=checked]:text-primary-foreground',
        className,
      )}
      {...props}
    >
      <Radix.Indicator className="grid place-content-center">
        <CheckIcon className="size-3.5" />
      </Radix.Indicator>
    </Radix.Root>
  )
}
