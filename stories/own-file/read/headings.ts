import { listed, quoted } from './phrases.js'
import type { Notice } from './table.js'

// In a filter, this id stands for every text column.
const RESERVED = '*'

const onOneLine = (heading: string): string => heading.replace(/\s+/g, ' ').trim()

/** Whether a parser can use these as they are, as the keys of its rows and the ids of columns. */
export const areUsableKeys = (headings: readonly string[]): boolean =>
  new Set(headings).size === headings.length &&
  headings.every((heading) => heading.trim() !== '' && heading !== RESERVED)

/** Gives each column a name of its own. A heading that is already unique is kept. */
export function nameColumns(headings: readonly string[]): string[] {
  const trimmed = headings.map(onOneLine)
  const written = new Set(trimmed)
  const taken = new Set([RESERVED])
  return trimmed.map((heading, index) => {
    const base = heading || `Column ${index + 1}`
    let name = base
    for (let copy = 2; taken.has(name) || (name !== heading && written.has(name)); copy++) {
      name = base === RESERVED ? `Column ${index + copy - 1} (*)` : `${base} (${copy})`
    }
    taken.add(name)
    return name
  })
}

/** Tells which columns got another name. */
export function renamingNotices(headings: readonly string[], names: readonly string[]): Notice[] {
  const renamed = names
    .map((name, index) => ({ name, heading: onOneLine(headings[index]!) }))
    .filter(({ name, heading }) => name !== heading)
    .map(
      ({ name, heading }) => `${heading ? quoted(heading) : 'a blank heading'} to ${quoted(name)}`,
    )
  if (renamed.length === 0) return []
  const text = `Renamed ${listed(renamed)}, so that each column has its own name.`
  return [{ level: 'note', text }]
}
