import { localeTag, type ResolvedContext } from '../context.js'
import type { Spelling } from '../spelling.js'
import { readTypedDay } from './date.js'
import { readNumberText } from './number.js'
import { plainText } from './plain-text.js'

/** The same context, but it reads values as people type them. Without a locale it never guesses. */
export function typedContext(context: ResolvedContext, givenLocale?: string): ResolvedContext {
  const locale = givenLocale ? localeTag(givenLocale) : undefined
  const spelling: Spelling = {
    tidy: plainText,
    number: (text) => readNumberText(text, locale),
    day: (text) => readTypedDay(text, locale),
  }
  // Not a copy, which would ask for the time zone before it is needed.
  return Object.create(context, { spelling: { value: spelling } })
}
