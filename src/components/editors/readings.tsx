import type { ReactElement } from 'react'
import { editorsTable } from '../../wording/editors-table.js'
import type { Mode } from '../base/mode-switch.js'
import { useWords } from '../context/words.js'

const OUT_OF_FLOW = { position: 'absolute' } as const

/** The choice between two readings of typed text. It stays while empty, so that a screen reader hears them come. */
export function Readings({ readings }: { readings: Mode[] }): ReactElement {
  const say = useWords().wording.from(editorsTable)
  return (
    <div
      data-filterbar="readings"
      aria-live="polite"
      style={readings.length > 0 ? undefined : OUT_OF_FLOW}
    >
      {readings.length > 0 && say('readAs')}
      {readings.map(({ label, isActive, onSelect }) => (
        <button
          type="button"
          data-filterbar="reading"
          key={label}
          dir="auto"
          aria-pressed={isActive}
          // Leaving the field would settle its text, and could take the choice away.
          onMouseDown={(event) => event.preventDefault()}
          onClick={onSelect}
        >
          {label}
        </button>
      ))}
    </div>
  )
}
