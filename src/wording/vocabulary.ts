import type { Vocabulary } from '../formats/phrases/phrase.js'
import { sentenceTable } from './built-in.js'
import { editorsTable } from './editors-table.js'
import type { Wording } from './wording.js'

const WINDOWS = [
  ['last7Days', 'is in the last', '7d'],
  ['last30Days', 'is in the last', '30d'],
  ['next7Days', 'is in the next', '7d'],
] as const

const RANGES = ['range', 'rangeFrom', 'rangeUpTo', 'orLater', 'orEarlier'] as const

/** What tokens and presets say in a locale, for the readers of typed text. */
export function vocabularyOf(wording: Wording): Vocabulary {
  return {
    operatorName: wording.operator,
    windows: WINDOWS.map(([key, operator, duration]) => ({
      label: wording.from(editorsTable)(key),
      operator,
      duration,
    })),
    // A message keeps the placeholders that it is not given.
    ranges: RANGES.map((key) => wording.from(sentenceTable)(key)),
  }
}
