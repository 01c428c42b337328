import type { Numeric } from '../model/plan.js'
import { Problem } from '../model/problem.js'
import { type DayReader, readPlainDay } from './date-text.js'
import { readNumeric } from './number.js'

/** How values are written in some input. */
export interface Spelling {
  /** Takes out what means nothing, such as the spaces around a value. */
  tidy(text: string): string
  number(text: string): Numeric | Problem
  day: DayReader
}

/** The state is the same in every locale: "1.234" in it is never a grouped thousand. */
export const STORED_SPELLING: Spelling = {
  tidy: (text) => text.trim(),
  number: (text) => readNumeric(text) ?? new Problem('notNumber'),
  day: readPlainDay,
}
