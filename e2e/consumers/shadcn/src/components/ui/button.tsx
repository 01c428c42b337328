import { Slot } from '@radix-ui/react-slot'
import type { ComponentProps, ReactElement } from 'react'
import { cn } from '@/lib/utils'

const VARIANTS = {
  default: 'bg-primary text-primary-foreground hover:bg-primary/90',
  outline: 'border bg-background shadow-xs hover:bg-accent',
  ghost: 'hover:bg-accent hover:text-accent-foreground',
}
const SIZES = { default: 'h-9 gap-2 px-4', sm: 'h-8 gap-1.5 px-2.5', icon: 'size-9' }

interface ButtonProps extends ComponentProps<'button'> {
  variant?: keyof typeof VARIANTS
  size?: keyof typeof SIZES
  asChild?: boolean
}

export function Button({
  variant = 'default',
  size = 'default',
  asChild,
  className,
  ...props
}: ButtonProps): ReactElement {
  const Element = asChild ? Slot : 'button'
  return (
    <Element
      data-slot="button"
      className={cn(
        'inline-flex shrink-0 items-center justify-center whitespace-nowrap rounded-md font-medium text-sm outline-none focus-visible:ring-3 focus-visible:ring-ring/50 disabled:opacity-50 [&_svg]:size-4 [&_svg]:shrink-0',
        VARIANTS[variant],
        SIZES[size],
        className,
      )}
      {...props}
    />
  )
}
