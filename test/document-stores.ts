import { aggregate, find } from 'mingo'
import { vi } from 'vitest'
import { engine } from './engine'

/**
 * mingo has no 64-bit integers. No test row has one either, so rounding the bounds changes nothing.
 * And unlike MongoDB, it reads a pattern as Unicode only when told to.
 */
function forMingo(value) {
  if (typeof value === 'bigint') return Number(value)
  if (Array.isArray(value)) return value.map(forMingo)
  if (value?.constructor !== Object) return value
  if (value.regex) return { ...value, options: `${value.options ?? ''}u` }
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, forMingo(part)]))
}

const mingo = {
  name: 'mingo',
  open() {},
  // The next file may run in this process.
  close: () => void vi.unstubAllEnvs(),
  /** Gives a collection with these documents, which it finds in their order. */
  async load(documents) {
    // mingo works out offsets through the runtime's own zone, and errs around its clock changes.
    vi.stubEnv('TZ', 'UTC')
    return {
      find: async (query) => find(documents, forMingo(query)).all(),
      aggregate: async (pipeline) => aggregate(documents, forMingo(pipeline)),
    }
  },
}

export const documentStores = engine ? [engine.documentStore ?? []].flat() : [mingo]
