import { sentence as english } from '../../../locales/en.json'
import type { Operator } from '../../columns/column-type.js'
import type { Aggregate } from '../../model/filters.js'
import type { ResolvedContext } from '../../values/context.js'
import type { PeriodName } from '../../values/named-periods.js'

/** What some typed text says: values as the state spells them, and the operator if it names one. */
export interface Phrase {
  operator?: Operator
  values: unknown[]
}

type SentenceKey =
  | PeriodName
  | 'condition'
  | 'and'
  | 'or'
  | 'not'
  | 'disabled'
  | 'quoted'
  | 'anyText'
  | 'empty'
  | 'me'
  | 'where'
  | 'otherColumn'
  | Aggregate
  | 'true'
  | 'false'

/** The words that the components print, so that they can be typed back. English is always read. */
export interface Vocabulary {
  operatorName(operator: Pick<Operator, 'name' | 'label'>): string
  /** A message that sentences are made of, with its placeholders. */
  template(key: SentenceKey): string
  /** Presets such as "Last 7 days". */
  windows: { label: string; operator: string; duration: string }[]
  /** Ranges, with `{from}` and `{to}` for their ends. An open range has only one of the two. */
  ranges: string[]
}

/** How a column's cells write numbers and dates, or how the person's locale does. */
export type Notation = 'cells' | 'locale'

export interface PhraseScope {
  context: ResolvedContext
  locale?: string
  vocabulary?: Vocabulary
  /** Which to follow where they disagree. Only a view that shows both readings may choose. */
  notation?: Notation
}

export function templateIn({ vocabulary }: PhraseScope, key: SentenceKey): string {
  return vocabulary?.template(key) ?? english[key]
}
