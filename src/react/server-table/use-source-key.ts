import { useState } from 'react'
import { warnOnce } from '../../model/warn-once.js'
import { keyText } from './key-text.js'
import type { TableSource } from './source.js'

interface Identities {
  parts: unknown[]
  /** The places of the parts that are new on each render. */
  inline: number[]
  changes: number
  /** Parts that have just changed, and are being looked at a second time. */
  candidates?: unknown[]
}

function changedPlaces(before: unknown[], after: unknown[]): number[] {
  return [...after.keys()].filter((place) => before[place] !== after[place])
}

/**
 * How often one of the parts has become another. An inline function would count without end, so a
 * change is checked by rendering once more, unseen: what differs again is passed over from then on.
 */
function useIdentityChanges(parts: unknown[]): number {
  const [known, setKnown] = useState<Identities>({ parts, inline: [], changes: 0 })
  const hasChanged = (inline: number[]): boolean =>
    changedPlaces(known.parts, parts).some((place) => !inline.includes(place))

  if (known.candidates) {
    const inline = changedPlaces(known.candidates, parts)
    if (inline.length > 0) {
      warnOnce(
        'sourceKey holds a function or an object without fields that is new on each render, so a change in it goes unnoticed. Give the id that it depends on.',
      )
    }
    setKnown({ parts, inline, changes: hasChanged(inline) ? known.changes + 1 : known.changes })
  } else if (hasChanged(known.inline)) {
    setKnown({ ...known, candidates: parts })
  }
  return known.changes
}

/** Text that stands for a source. A function is new on each render, so only `sourceKey` can tell one from another. */
export function useSourceKey(source: TableSource, sourceKey: unknown): string {
  if (!source) throw new Error('filterbar: useServerTable needs source: a URL, or a function.')
  const { text, opaque } = keyText([typeof source === 'function' ? '' : String(source), sourceKey])
  return `${text} ${useIdentityChanges(opaque)}`
}
