const MOST_NAMED = 5
const LONGEST_QUOTE = 60

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`

export const quoted = (text: string): string =>
  `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`

/** Names the first few, and counts the rest. */
export function listed(items: readonly (string | number)[]): string {
  const named = items.slice(0, MOST_NAMED).map(String)
  const rest = items.length - named.length
  if (rest > 0) named.push(`${rest.toLocaleString('en')} more`)
  return new Intl.ListFormat('en-GB').format(named)
}

export const onLines = (lines: readonly number[]): string =>
  `${lines.length === 1 ? 'line' : 'lines'} ${listed(lines)}`
