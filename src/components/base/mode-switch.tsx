import type { ReactElement, Ref } from 'react'
import { PartElement, type PartProps } from './part.js'

export interface Mode {
  label: string
  isActive: boolean
  onSelect(): void
}

export function ModeSwitch({
  modes,
  disabled,
  given = {},
  forwardedRef = null,
}: {
  modes: Mode[]
  disabled?: boolean
  given?: PartProps<'div'>
  forwardedRef?: Ref<HTMLDivElement>
}): ReactElement | null {
  if (modes.length < 2 || !modes.some((mode) => mode.isActive)) return null
  return (
    <PartElement as="div" name="modes" given={given} refs={[forwardedRef]}>
      {modes.map(({ label, isActive, onSelect }) => (
        <button
          type="button"
          data-filterbar="mode"
          key={label}
          aria-pressed={isActive}
          disabled={disabled}
          onClick={onSelect}
        >
          {label}
        </button>
      ))}
    </PartElement>
  )
}
