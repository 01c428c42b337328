import { boundedCache } from '../../model/bounded-cache.js'
import { Problem } from '../../model/problem.js'
import { type DayReader, type FixedDate, readFixedDate, readPlainDay } from '../date-text.js'
import { comesBefore, readTypedDay, withFullYear } from '../typed/date.js'
import { plainText } from '../typed/plain-text.js'

const MAX_LENGTH = 120

/** What programs write, and the same in a form that `readFixedDate` takes. */
const REWRITES: [pattern: RegExp, replacement: string][] = [
  [/ {2,}/g, ' '],
  // A zone's name after its offset, from JavaScript's `toString` or from Temporal.
  [/([+-]\d\d:?\d\d|Z) ?[([].*[)\]]$/, '$1'],
  // The year last, from C's `asctime`.
  [/^(\D+ \d\d?) (\d\d:\d\d.*) (\d{4})$/, '$1 $3 $2'],
  // A colon before the time, from web servers' logs.
  [/(\/\d{4}):/, '$1 '],
  // No separators. With these centuries, the day cannot be what comes first.
  [/^((?:19|20)\d\d)(\d\d)(\d\d)$/, '$1-$2-$3'],
]

// Elsewhere the same letters mean other zones: CST is also China's.
const US_OFFSETS: Record<string, string> = {
  EDT: '-04',
  EST: '-05',
  CDT: '-05',
  CST: '-06',
  MDT: '-06',
  MST: '-07',
  PDT: '-07',
  PST: '-08',
}

function withOffset(text: string, locale: string | undefined): string {
  if (locale !== 'en-US' && locale !== 'en') return text
  return text.replace(/\b[ECMP][DS]T\b/, (name) => US_OFFSETS[name]!)
}

function readDay(text: string, locale: string | undefined): FixedDate | Problem {
  const plain = readPlainDay(text)
  // A person may type `2026.5` for May. In a file it is more likely a number.
  if (!(plain instanceof Problem) || /^\d+[., ]\d+$/.test(text)) return plain
  if (!locale) return readTypedDay(text)
  // A locale that puts the year first does not say what `03/04/2026` means.
  const knowsOrder = !/^\d\d?\D\d\d?\D\d{4}$/.test(text) || !comesBefore('year', 'day', locale)
  return readTypedDay(withFullYear(text, locale), knowsOrder ? locale : undefined)
}

const MAX_REMEMBERED_DAYS = 20_000

/** Times make each cell of a column differ, but its days repeat. */
function rememberingDayReader(locale: string | undefined): DayReader {
  const known = new Map<string, FixedDate | Problem>()
  return (text) => {
    let day = known.get(text)
    if (!day) {
      if (known.size === MAX_REMEMBERED_DAYS) known.clear()
      day = readDay(text, locale)
      known.set(text, day)
    }
    return day
  }
}

const dayReaders = /* @__PURE__ */ boundedCache<string | undefined, DayReader>(12)

/** Reads a date as a file holds it. Without a locale, only one that can mean nothing else. */
export function readWrittenDate(cell: string, locale?: string): FixedDate | undefined {
  if (cell.length > MAX_LENGTH) return undefined
  const read = (text: string): FixedDate | undefined => {
    const date = readFixedDate(text, dayReaders(locale, rememberingDayReader))
    return date instanceof Problem ? undefined : date
  }
  const text = plainText(cell)
  return (
    read(text) ??
    read(REWRITES.reduce((last, [from, to]) => last.replace(from, to), withOffset(text, locale)))
  )
}
