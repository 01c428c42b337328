import type { Vocabulary } from './phrase.js'

const ENGLISH = [
  '{from}..{to}',
  '{from}..',
  '..{to}',
  '{from}..*',
  '*..{to}',
  '{from}+',
  '{from} - {to}',
  'from {from} to {to}',
  '{from} to {to}',
  'from {from} until {to}',
  '{from} until {to}',
  '{from} through {to}',
  'from {from}',
  'up to {to}',
  '{from} or later',
  '{to} or earlier',
]

// No range is longer, and splitting one takes more than linear time.
const MAX_LENGTH = 200

function patternOf(template: string): RegExp {
  const source = template
    .replace(/[–—]/g, '-')
    .replace('～', '~')
    .replace(/[$()*+.?[\\\]^|]/g, '\\$&')
    .replace(/\s/g, ' ')
    .replace(/\{(from|to)\}/g, '(?<$1>.+?)')
  return new RegExp(`^${source}$`, 'is')
}

/**
 * Each way to see plain text as a range. An open end is blank. With `isExpected`, as after "between",
 * "1 and 5" is one too.
 */
export function rangeEnds(
  text: string,
  vocabulary: Vocabulary | undefined,
  isExpected: boolean,
): [from: string, to: string][] {
  // In `1...5`, the second end could be 5 or .5.
  if (text.includes('...') || text.length > MAX_LENGTH) return []
  // Not the dashes of a date, nor the sign in `1 -5`.
  const hasOneDash = /^-?[^-]*[^-\s]-[^-\s][^-]*$/.test(text)
  const templates = [
    ...(vocabulary?.ranges ?? []),
    ...ENGLISH,
    ...(isExpected ? ['{from} and {to}'] : []),
    ...(hasOneDash ? ['{from}-{to}'] : []),
  ]
  return templates.flatMap((template): [string, string][] => {
    const { from = '', to = '' } = patternOf(template).exec(text)?.groups ?? {}
    return from || to ? [[from.trim(), to.trim()]] : []
  })
}
