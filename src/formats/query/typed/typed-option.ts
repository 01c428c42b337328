import type { ColumnOption } from '../../../columns/config.js'
import { suggest } from '../../../model/nearest-name.js'
import { excerpt, Problem } from '../../../model/problem.js'
import { TextMap, type TextSet, textSet } from '../../../model/text-map.js'
import { foldText } from '../../../values/fold.js'
import { likeTest } from '../../../values/like.js'
import { optionNamed } from '../option-lookup.js'

interface Names {
  values: TextSet<string>
  /** By a label or a value, with no case, spaces or dashes. `null` where several options fit. */
  loose: Map<string, string | null>
}

const namesByList = new WeakMap<readonly ColumnOption[], Names>()

/** `in-progress`, `in_progress` and `InProgress` all say "In Progress". */
const looseName = (text: string): string =>
  foldText(text).replace(/(?<=\p{L})[ _-]+(?=\p{L})/gu, '')

function namesOf(options: readonly ColumnOption[]): Names {
  const loose: Names['loose'] = new TextMap()
  for (const { value, label } of options)
    for (const name of [looseName(label), looseName(value)])
      loose.set(name, loose.has(name) && loose.get(name) !== value ? null : value)
  return { values: textSet(options.map(({ value }) => value)), loose }
}

/** Among options that differ only in case or accents, the one that is written so, in either Unicode form. */
function optionSpelt(text: string, options: readonly ColumnOption[]): string | undefined {
  const composed = text.normalize('NFC')
  const found = options.filter(({ value, label }) =>
    [value, label].some((name) => name.normalize('NFC') === composed),
  )
  return found.length === 1 ? found[0]!.value : undefined
}

/** The value of the option that a person's text names, if it names one. */
export function typedOption(
  text: string,
  options: readonly ColumnOption[],
): string | Problem | undefined {
  const names = namesByList.get(options) ?? namesOf(options)
  namesByList.set(options, names)
  const stored = optionNamed(text, options)
  if (stored instanceof Problem) return optionSpelt(text, options) ?? stored
  if (names.values.has(stored)) return stored
  const value = names.loose.get(looseName(text))
  if (value !== null) return value
  return optionSpelt(text, options) ?? new Problem('ambiguousOption', { value: excerpt(text) })
}

/** The options whose label or value fits a LIKE pattern. */
export function optionsLike(pattern: string, options: readonly ColumnOption[]): string[] {
  const fits = likeTest(foldText(pattern))
  return options
    .filter(({ value, label }) => fits(foldText(label)) || fits(foldText(value)))
    .map(({ value }) => value)
}

function nearestOption(
  texts: string[],
  options: readonly ColumnOption[],
): { value: string; suggestion: string } | undefined {
  const labels = options.map(({ label }) => label)
  const values = options.map(({ value }) => value)
  for (const text of texts.toReversed()) {
    const nearValue = suggest(text, values)
    const suggestion =
      suggest(text, labels) ??
      labels[values.indexOf(nearValue!)] ??
      labels.find((label) => ` ${foldText(label)}`.includes(` ${foldText(text)}`))
    if (suggestion) return { value: excerpt(text), suggestion }
  }
  return undefined
}

/** `texts` are the readings of what was typed, the shortest first: `in`, and then `in progres`. */
export function unknownOption(texts: string[], options: readonly ColumnOption[]): Problem {
  const problem = new Problem('unknownOption', { value: excerpt(texts[0]) })
  return problem.suggesting(() => nearestOption(texts, options))
}
