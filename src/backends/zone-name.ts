import { boundedCache } from '../model/bounded-cache.js'

const names = /* @__PURE__ */ boundedCache<string, string>(64)

/** A zone's name as Intl spells it. Intl also takes any case, and aliases such as `US/Pacific`. */
export function intlZoneName(timeZone: string): string {
  return names(
    timeZone,
    () => new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone,
  )
}
