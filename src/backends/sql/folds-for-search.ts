import { type LetterFold, letterFolds } from '../letter-folds.js'
import type { TextForm } from './dialect.js'

/** The characters whose folding could decide a search. Any other fails to match either way. */
export function foldsFor({ search, isWhole }: TextForm, database: string): LetterFold[] {
  if (isWhole) return letterFolds()
  if (!search) {
    throw new Error(
      `filterbar: ${database} has no expression that folds all text. Fill a column with foldText(text), and name it as the field's folded.`,
    )
  }
  const sought = new Set(` ${search.patterns.join('')}`)
  const countsLetters = search.mode === 'like' && sought.has('_')
  return letterFolds().filter(([, folded]) => {
    const letters = [...folded]
    return (
      letters.length === 0 ||
      letters.some((letter) => sought.has(letter)) ||
      (countsLetters && letters.length > 1)
    )
  })
}
