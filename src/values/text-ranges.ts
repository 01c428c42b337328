import type { TextMatch, TextMode } from '../model/plan.js'
import { comparable, fold, withoutPhoneSeparators } from './fold.js'
import { fitRuns, runsOf } from './like.js'

/** From `start` to before `end`, as `slice` takes them. */
export type TextRange = [start: number, end: number]

function occurrences(text: string, pattern: string): TextRange[] {
  const found: TextRange[] = []
  for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1))
    found.push([at, at + pattern.length])
  return found
}

function likeRanges(text: string, pattern: string): TextRange[] {
  const found: TextRange[] = []
  const offsetOf = (points: number): number => [...text].slice(0, points).join('').length
  const fits = fitRuns(runsOf(pattern), text, (start, end) => {
    if (end > start) found.push([offsetOf(start), offsetOf(end)])
  })
  return fits ? found : []
}

const FINDERS: Record<TextMode, (text: string, pattern: string) => TextRange[]> = {
  contains: occurrences,
  equals: (text, pattern) => (text === pattern ? [[0, text.length]] : []),
  startsWith: (text, pattern) => (text.startsWith(pattern) ? [[0, pattern.length]] : []),
  endsWith: (text, pattern) =>
    text.endsWith(pattern) ? [[text.length - pattern.length, text.length]] : [],
  like: likeRanges,
}

/** Drops what a cell shows but the match does not look at. */
function subjectOf(text: string, { subject }: TextMatch): string {
  if (subject === 'phone') return withoutPhoneSeparators(text)
  return subject === 'digits' ? text.replace(/[, ']/g, '') : text
}

const WINDOW = 256

/** The characters as people see them. Node copies all that it segments for each, so it is given a little at a time. */
function* charactersOf(text: string): Generator<{ segment: string; index: number }> {
  const segmenter = new Intl.Segmenter()
  let [start, size] = [0, WINDOW]
  while (start < text.length) {
    const found = [...segmenter.segment(text.slice(start, start + size))]
    // The window may end within a character, and even within a code point that belongs to the one before.
    const whole = start + size < text.length ? found.slice(0, -2) : found
    size = whole.length > 0 ? WINDOW : size * 2
    for (const { segment } of whole) {
      yield { segment, index: start }
      start += segment.length
    }
  }
}

/** For at least `needed` code units of the text as it is compared, the characters of the original that gave it. */
function sources(text: string, match: TextMatch, needed: number): TextRange[] {
  const prepare = match.caseSensitive ? (part: string): string => part.normalize('NFC') : fold
  const pieces: { range: TextRange; prepared: string }[] = []
  let settled = 0
  for (const { segment, index } of charactersOf(text)) {
    const [last, end, prepared] = [pieces.at(-1), index + segment.length, prepare(segment)]
    const joined = last ? prepare(text.slice(last.range[0], end)) : ''
    // Neighbours may fold into one, as two spaces do. What folds to nothing goes with the letter before it.
    if (last && (!prepared || joined !== last.prepared + prepared))
      Object.assign(last, { range: [last.range[0], end], prepared: joined })
    else {
      settled += subjectOf(last?.prepared ?? '', match).trim().length
      if (settled >= needed) break
      pieces.push({ range: [index, end], prepared })
    }
  }
  const units = pieces.flatMap(({ range, prepared }) =>
    prepared.split('').map((unit) => ({ unit, range })),
  )
  const firstSeen = units.findIndex(({ unit }) => unit.trim())
  return units
    .slice(firstSeen)
    .filter(({ unit }) => subjectOf(unit, match))
    .map(({ range }) => range)
}

function rangesOf(text: string, match: TextMatch): TextRange[] {
  const compared = subjectOf(comparable(text, match.caseSensitive), match)
  const found = match.patterns
    .filter(Boolean)
    .flatMap((pattern) => FINDERS[match.mode](compared, pattern))
  if (found.length === 0) return []
  const original = sources(
    text,
    match,
    found.reduce((most, [, end]) => Math.max(most, end), 0),
  )
  return found.map(([start, end]) => [original[start]![0], original[end - 1]![1]])
}

/** The parts of a text that any of the matches find: whole characters, in order, and apart. */
export function matchedRanges(text: string, matches: readonly TextMatch[]): TextRange[] {
  const merged: TextRange[] = []
  const all = matches.flatMap((match) => rangesOf(text, match)).sort(([a], [b]) => a - b)
  for (const [start, end] of all) {
    const last = merged.at(-1)
    if (last && start <= last[1]) last[1] = Math.max(last[1], end)
    else merged.push([start, end])
  }
  return merged
}
