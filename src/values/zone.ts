import { boundedCache } from '../model/bounded-cache.js'
import { DAY, HOUR, MINUTE, startOf } from './wall-clock.js'

/** Converts between instants and the wall times of one time zone. */
export interface Zone {
  name: string
  toWall(instant: number): number
  /** A time that the clocks skip moves forward; one that they repeat means the first. */
  toInstant(wall: number): number
}

const MAX_INSTANT = 8.64e15
const MAX_CACHED_DAYS = 100_000

function offsetReader(timeZone: string): (instant: number) => number {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  return (instant) => {
    const text = format.format(Math.max(-MAX_INSTANT, Math.min(MAX_INSTANT, instant)))
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(text) ?? []
    return (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * MINUTE + +seconds * 1000)
  }
}

function createZone(name: string): Zone {
  const readOffset = offsetReader(name)
  // Intl is slow, so it is asked once for each day, and again only on days when the clocks change.
  const offsets = new Map<number, number>()
  const offsetAtStart = (day: number): number => {
    let offset = offsets.get(day)
    if (offset === undefined) {
      if (offsets.size > MAX_CACHED_DAYS) offsets.clear()
      offset = readOffset(day * DAY)
      offsets.set(day, offset)
    }
    return offset
  }
  const offsetAt = (instant: number): number => {
    const day = Math.floor(instant / DAY)
    const offset = offsetAtStart(day)
    return offset === offsetAtStart(day + 1) ? offset : readOffset(instant)
  }
  return {
    name,
    toWall: (instant) => instant + offsetAt(instant),
    toInstant(wall) {
      const day = Math.floor(wall / DAY)
      const before = offsetAtStart(day - 1)
      const after = offsetAtStart(day + 2)
      if (before === after || offsetAt(wall - before) === before) return wall - before
      return wall - (offsetAt(wall - after) === after ? after : before)
    },
  }
}

const zones = /* @__PURE__ */ boundedCache<string, Zone>(16)

export function zoneNamed(name: string): Zone {
  return zones(name, createZone)
}

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(zoneNamed(name))
  } catch {
    return false
  }
}

export function runtimeTimeZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions()
  // A system with no zone set reports none, or a name that Intl itself refuses.
  return timeZone && timeZone !== 'Etc/Unknown' ? timeZone : 'UTC'
}

/** The first day that starts at or after an instant, as a wall time. */
export function firstDayFrom(instant: number, zone: Zone): number {
  const day = startOf(zone.toWall(instant), 'day')
  return zone.toInstant(day) < instant ? day + DAY : day
}
