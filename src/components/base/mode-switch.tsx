import type { ReactElement } from 'react'

export interface Mode {
  label: string
  isActive: boolean
  onSelect(): void
}

export function ModeSwitch({
  modes,
  disabled,
}: {
  modes: Mode[]
  disabled?: boolean
}): ReactElement | null {
  if (modes.length < 2 || !modes.some((mode) => mode.isActive)) return null
  return (
    <div data-filterbar="modes">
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
    </div>
  )
}
