const MAX_NAME_LENGTH = 60

/** Edits needed to turn one word into the other; swapping two neighbours counts as one. */
export function editDistance(a: string, b: string): number {
  let twoBack: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const current = [i]
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      current[j] = Math.min(
        previous[j]! + 1,
        current[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? twoBack[j - 2]! + 1 : Infinity,
      )
    }
    twoBack = previous
    previous = current
  }
  return previous[b.length]!
}

/** Each of them takes an edit, and they are far quicker to count than edits are. */
function lettersMissing(word: string, other: string): number {
  let count = 0
  for (let i = 0; i < word.length; i++) if (!other.includes(word[i]!)) count++
  return count
}

/** The name that was probably meant. */
export function suggest(typed: string, names: readonly string[]): string | undefined {
  if (typed.length > MAX_NAME_LENGTH) return undefined
  const word = typed.toLowerCase()
  let best: string | undefined
  let limit = Math.min(3, Math.ceil(typed.length / 3))
  for (const name of names) {
    if (Math.abs(name.length - typed.length) > limit) continue
    const other = name.toLowerCase()
    if (lettersMissing(word, other) > limit) continue
    const distance = editDistance(word, other)
    if (distance > limit) continue
    best = name
    limit = distance - 1
  }
  return best
}

/** The same as a sentence, for an error that a programmer reads. */
export function didYouMean(typed: string, names: readonly string[]): string | undefined {
  const name = suggest(typed, names)
  return name ? `Did you mean "${name}"?` : undefined
}
