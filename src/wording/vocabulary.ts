import type { Vocabulary } from '../formats/phrases/phrase.js'
import { sentenceTable } from './built-in.js'
import type { Table } from './messages.js'
import type { Wording } from './wording.js'

/** The messages of `editors` that can be typed, without the rest. A test holds this copy to the files. */
export const windowsTable: Table<'last7Days' | 'last30Days' | 'next7Days'> = {
  section: 'editors',
  versions: [
    { last7Days: 'Last 7 days', last30Days: 'Last 30 days', next7Days: 'Next 7 days' },
    {
      last7Days: '7 derniers jours',
      last30Days: '30 derniers jours',
      next7Days: '7 prochains jours',
    },
    { last7Days: 'Letzte 7 Tage', last30Days: 'Letzte 30 Tage', next7Days: 'Nächste 7 Tage' },
    {
      last7Days: 'Afgelopen 7 dagen',
      last30Days: 'Afgelopen 30 dagen',
      next7Days: 'Komende 7 dagen',
    },
    { last7Days: '过去 7 天', last30Days: '过去 30 天', next7Days: '未来 7 天' },
    { last7Days: '過去 7 天', last30Days: '過去 30 天', next7Days: '未來 7 天' },
  ],
}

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
    template: wording.from(sentenceTable),
    windows: WINDOWS.map(([key, operator, duration]) => ({
      label: wording.from(windowsTable)(key),
      operator,
      duration,
    })),
    // A message keeps the placeholders that it is not given.
    ranges: RANGES.map((key) => wording.from(sentenceTable)(key)),
  }
}
