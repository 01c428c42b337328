// Costs are in steps of the compiled program. The weights below were measured against those.

// A class such as \pL is a table of several hundred ranges, which is built, and copied for each repeat.
const BUILDING_A_TABLE = 400
const COPYING_A_TABLE = 40
// To ignore case, the compiler visits each code point of a range.
const CODE_POINTS_PER_STEP = 30

const ESCAPE = String.raw`\\[pPx]\{[^}]*\}|\\[pP].|\\x..|\\.`
const TOKEN = new RegExp(
  [
    String.raw`(?<flags>\(\?[a-zA-Z-]*\))`,
    String.raw`\\Q(?<quoted>.*?)(?:\\E|$)`,
    String.raw`(?<set>\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]?)`,
    String.raw`\{(?<least>\d+)(?:,(?<most>\d*))?\}`,
    ESCAPE,
    '.',
  ].join('|'),
  'gsu',
)
const RANGE = new RegExp(`(${ESCAPE}|.)(?:-(${ESCAPE}|.))?`, 'gsu')

function codePointOf(character: string): number {
  const [, hex] = /^\\x\{?([\da-f]+)/i.exec(character) ?? []
  return hex ? Number.parseInt(hex, 16) : character.codePointAt(0)!
}

function codePointsIn(set: string): number {
  let count = 0
  for (const [, low, high] of set.matchAll(RANGE))
    if (high) count += Math.max(0, codePointOf(high) - codePointOf(low!))
  return count
}

/** The cost of a group so far. A repeat multiplies only its last item. */
interface Sequence {
  before: number
  last: number
}

/** About how much work RE2 would do to compile a pattern, found without compiling it. */
export function patternCost(pattern: string): number {
  const outer: Sequence[] = []
  let current: Sequence = { before: 0, last: 0 }
  let setUp = 0

  function add(cost: number): void {
    current = { before: current.before + current.last, last: cost }
  }

  function closeGroup(): void {
    const cost = current.before + current.last + 2
    current = outer.pop() ?? { before: 0, last: 0 }
    add(cost)
  }

  for (const { 0: token, groups } of pattern.matchAll(TOKEN)) {
    const { flags, quoted, set, least, most } = groups!
    if (flags || quoted === '') continue
    if (token === '(') {
      outer.push(current)
      current = { before: 0, last: 0 }
    } else if (token === ')') closeGroup()
    else if ('?*+'.includes(token)) current.last += 1
    else if (least) {
      const times = Math.max(1, Number(least), Number(most ?? 0))
      current.last = current.last * times + Math.max(0, times - Number(least))
    } else if (quoted) for (const _ of quoted) add(1)
    else {
      const tables = token.match(/\\p/gi)?.length ?? 0
      setUp += tables * BUILDING_A_TABLE + codePointsIn(set ?? '') / CODE_POINTS_PER_STEP
      add(tables > 0 ? COPYING_A_TABLE : 1)
    }
  }
  while (outer.length > 0) closeGroup()
  return setUp + current.before + current.last
}
