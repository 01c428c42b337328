/** For databases that may know no time zones, and so are told a zone's offsets. */
import { boundedCache } from '../../model/bounded-cache.js'
import { DAY } from '../../values/wall-clock.js'
import { zoneNamed } from '../../values/zone.js'

/** `offsets[n]`, in milliseconds, holds where `n` of the `changes` have passed. */
export interface ZoneOffsets {
  changes: number[]
  offsets: number[]
}

const FIRST = /* @__PURE__ */ Date.UTC(1900, 0, 1)
const LAST = /* @__PURE__ */ Date.UTC(2100, 0, 1)
// No zone has changed its clocks and changed them back in less time.
const STEP = 6 * DAY

function findOffsets(timeZone: string): ZoneOffsets {
  const { toWall } = zoneNamed(timeZone)
  const offsetAt = (instant: number): number => toWall(instant) - instant
  const found: ZoneOffsets = { changes: [], offsets: [offsetAt(FIRST)] }
  for (let start = FIRST; start < LAST; start += STEP) {
    const offset = found.offsets.at(-1)
    if (offsetAt(start + STEP) === offset) continue
    let [before, after] = [start, start + STEP]
    while (after - before > 1000) {
      const middle = before + Math.floor((after - before) / 2000) * 1000
      if (offsetAt(middle) === offset) before = middle
      else after = middle
    }
    found.changes.push(after)
    found.offsets.push(offsetAt(start + STEP))
  }
  return found
}

const known = /* @__PURE__ */ boundedCache<string, ZoneOffsets>(64)

/** By instant. */
export function zoneOffsets(timeZone: string): ZoneOffsets {
  return known(timeZone, findOffsets)
}

/** By the time on the wall. One that the clocks skip or repeat has the earlier offset, as in `toInstant`. */
export function wallOffsets(timeZone: string): ZoneOffsets {
  const { changes, offsets } = zoneOffsets(timeZone)
  const onWall = changes.map(
    (instant, index) => instant + Math.max(offsets[index]!, offsets[index + 1]!),
  )
  return { changes: onWall, offsets }
}
