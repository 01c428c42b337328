import { searchLabels } from '../base/search-labels.js'
import type { Choice } from './choice.js'

/** Where the rows of a list lie, in lines. A heading takes a line too. */
export interface Lines {
  lineOf(index: number): number
  hasHeading(index: number): boolean
  /** The first row at or below a line. */
  rowFrom(line: number): number
  /** The last row at or above a line. */
  rowUpTo(line: number): number
}

export function linesOf(choices: readonly Choice[]): Lines {
  const hasHeading = (index: number): boolean =>
    choices[index]?.section !== undefined && choices[index].section !== choices[index - 1]?.section
  const headed = [...choices.keys()].filter(hasHeading)
  const headingsBefore = (line: number): number =>
    headed.filter((index, earlier) => index + earlier < line).length
  return {
    hasHeading,
    lineOf: (index) => index + headed.filter((other) => other <= index).length,
    rowFrom: (line) => line - headingsBefore(line),
    rowUpTo: (line) => line - headingsBefore(line + 1),
  }
}

/** The rows from `start` to before `end`, in runs of one section. */
export function runsOf(
  choices: readonly Choice[],
  start: number,
  end: number,
): { section: string | undefined; indexes: number[] }[] {
  const runs: ReturnType<typeof runsOf> = []
  for (let index = start; index < end; index++) {
    const { section } = choices[index]!
    if (index === start || section !== runs.at(-1)!.section) runs.push({ section, indexes: [] })
    runs.at(-1)!.indexes.push(index)
  }
  return runs
}

/** Results are ranked and not grouped, so each names its own section. */
export function searchChoices(choices: readonly Choice[], search: string): readonly Choice[] {
  if (!search.trim()) return choices
  return searchLabels(choices, search).map(({ section, ...choice }) => ({
    hint: section,
    ...choice,
  }))
}
