import { fold, isPlainAscii } from '../../../values/fold.js'
import { templateIn } from '../../phrases/phrase.js'
import type { TypedScope } from './typed-scope.js'

const wordsOf = (text: string): string[] =>
  fold(text)
    .split(/[\s()~!-]+/)
    .filter(Boolean)

/** Whether text could have a condition in words, or the locale's "or". It is for those who have not loaded their reader. */
export function mayBeInWords(text: string, scope: TypedScope): boolean {
  const names = scope.columns.list.flatMap(({ id, displayName }) => [id, displayName])
  const starts = [...names, templateIn(scope, 'anyText')].flatMap((name) => wordsOf(name)[0] ?? [])
  const joiners = (['and', 'or', 'not', 'disabled'] as const).flatMap((key) =>
    wordsOf(scope.vocabulary?.template(key).replace(/\{\w+\}/g, ' ') ?? ''),
  )
  const signs = [...starts, ...joiners.filter((word) => !['and', 'or', 'not'].includes(word))]
  // Some languages put no space between words.
  return wordsOf(text).some((word) =>
    signs.some((name) => (isPlainAscii(word) ? word === name : word.includes(name))),
  )
}
