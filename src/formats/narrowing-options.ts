/** An option that narrows rows must never be ignored: a tenant would see the others' rows. */
import { boundedCache } from '../model/bounded-cache.js'
import { type Fields, isFields } from '../model/fields.js'
import { editDistance } from '../model/nearest-name.js'
import { plainName } from './plain-name.js'

/** The names that are taken for each such option, besides those within `slips` of its own. */
const NARROWING = {
  lockedFilters: { slips: 2, others: /^lock(s|ed|(ed)?(filter|condition)s?)$/ },
  defaultFilters: { slips: 1, others: /^defaultfilter$/ },
  where: { slips: 1, others: /^where(sql|clause|conditions?)$/ },
}

type NarrowingOption = keyof typeof NARROWING

const NAMES = Object.keys(NARROWING) as NarrowingOption[]

function findOptionMeantBy(key: string): NarrowingOption | undefined {
  const name = plainName(key)
  if (name === 'here' || name === 'there') return undefined
  return NAMES.find((option) => {
    const { slips, others } = NARROWING[option]
    return others.test(name) || editDistance(name, option.toLowerCase()) <= slips
  })
}

// The hook asks about the same few keys on every render.
const knownKeys = /* @__PURE__ */ boundedCache<string, NarrowingOption | undefined>(100)
const optionMeantBy = (key: string): NarrowingOption | undefined =>
  knownKeys(key, findOptionMeantBy)

/** A switch such as `locked: true` holds no condition. */
function keysInUse(options: unknown): string[] {
  if (!isFields(options)) return []
  return Object.keys(options).filter(
    (key) => !['undefined', 'boolean'].includes(typeof options[key]),
  )
}

/**
 * Throws for an option that was meant to narrow the rows, and is misspelt or not among `taken`.
 * `advice` says how to narrow them here. Any other key may have come with a spread object.
 */
export function checkNarrowing(
  options: object | undefined,
  taken: readonly NarrowingOption[],
  advice: string,
): void {
  const given = options as Fields
  for (const key of keysInUse(options)) {
    const meant = optionMeantBy(key)
    if (!meant) continue
    if (taken.includes(meant)) {
      if (given[key] === given[meant]) continue
      throw new Error(`filterbar: there is no option "${key}". Did you mean "${meant}"?`)
    }
    // Defaults are where a person starts from, and hide nothing from them.
    if (meant === 'defaultFilters') continue
    throw new Error(`filterbar: "${key}" cannot be used here, and would hide no row. ${advice}`)
  }
}

/** For a back end that takes a condition of the app's, in its own language, beside the locks. */
export function checkWhereAndLocks(options: object): void {
  checkNarrowing(options, ['lockedFilters', 'where'], 'Use lockedFilters or where.')
}

/** For functions that test the rows against the filters that they are given, and nothing else. */
export function checkRowOptions(options: object | undefined): void {
  checkNarrowing(options, [], 'Add its conditions to the filters.')
}

/** For functions that only read or send filters. An app may hand them a back end's or the hook's options whole. */
export function checkCarrierOptions(options: object): void {
  if (['dialect', 'fields', 'columnsConfig'].some((key) => key in options)) return
  checkNarrowing(options, [], 'Give it to what selects the rows, such as the hook or toSQL.')
}

/** The key under which a field, a join or a table's name has a condition, which none of them takes. */
export function conditionKeyIn(part: unknown): string | undefined {
  return keysInUse(part).find(
    (key) => /^(on|and|filters?|conditions?)$/i.test(key) || optionMeantBy(key),
  )
}
