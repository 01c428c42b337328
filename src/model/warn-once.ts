import { boundedCache } from './bounded-cache.js'

const warnings = /* @__PURE__ */ boundedCache<string, void>(100)

export function warnOnce(message: string): void {
  warnings(message, () => console.warn(`filterbar: ${message}`))
}
