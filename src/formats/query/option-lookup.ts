import type { ColumnOption } from '../../columns/config.js'
import { excerpt, Problem } from '../../model/problem.js'
import { TextMap, type TextSet, textSet } from '../../model/text-map.js'
import { foldLetters } from '../../values/fold.js'

interface Lookup {
  exact: TextSet<string>
  /** By folded value, then by folded label. `null` where several options fit. */
  loose: Map<string, string | null>[]
}

const lookups = new WeakMap<readonly ColumnOption[], Lookup>()

function lookupOf(options: readonly ColumnOption[]): Lookup {
  const loose = (['value', 'label'] as const).map((key) => {
    const values = new TextMap<string, string | null>()
    for (const option of options) {
      const folded = foldLetters(option[key])
      values.set(folded, values.has(folded) ? null : option.value)
    }
    return values
  })
  return { exact: textSet(options.map((option) => option.value)), loose }
}

/** The option that typed text means. Text that means none is kept: its option may come later. */
export function optionNamed(
  text: string,
  options: readonly ColumnOption[] | undefined,
): string | Problem {
  if (!options) return text
  const lookup = lookups.get(options) ?? lookupOf(options)
  lookups.set(options, lookup)
  if (lookup.exact.has(text)) return text
  for (const values of lookup.loose) {
    const value = values.get(foldLetters(text))
    if (value !== undefined)
      return value ?? new Problem('ambiguousOption', { value: excerpt(text) })
  }
  return text
}
