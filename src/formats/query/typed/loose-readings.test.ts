import { toQuery } from 'filterbar/core'
import { expect, test } from 'vitest'
import { columns, context } from '../../../../test/table'
import { scopeOf } from '../../../columns/read-scope'
import { looseReadings } from './loose-readings'
import { typedScope } from './typed-scope'

function offersFor(text) {
  const { query, guesses } = looseReadings(
    text,
    typedScope(scopeOf(columns, context), { locale: 'en' }),
  )
  return [...(query ? [query] : []), ...guesses].map((filters) => toQuery(filters, columns))
}

test.each([
  ['not done', ['-status:done']],
  ['!in progress', ['-status:doing']],
  ['status done', ['status:done']],
  ['Status is not in progress', ['-status:doing']],
  ['not status done', ['-status:done']],
  ['status is empty', ['status:empty()']],
  ['last month', ['due:month-1', 'created:month-1']],
  ['due before Dec 3', ['due:<2026-12-03']],
  ['points > 500', ['points:>500']],
  ['points over 10k', ['points:>10000']],
  ['> 5', ['points:>5']],
  ['no labels', ['labels:empty()']],
  ['has notes', ['notes:not_empty()']],
  ['urgent', ['urgent:true']],
  ['not urgent', ['-urgent:true']],
  ['title dark mode', ['title:"dark mode"']],
  ['title starts with a b', ['title:starts_with("a b")']],
  ['status done soon', ['status:done soon']],
  ['points 1,000 to 5,000', ['points:1000..5000']],
  ['todo or in progress', ['status:todo,doing']],
  ['To do, Done', ['status:todo,done']],
  ['urgent or done', ['urgent:true OR status:done']],
  ['urgent and done', ['urgent:true status:done']],
  ['done or dark', []],
  ['42', []],
  ['dark', []],
])('%s', (text, queries) => expect(offersFor(text)).toEqual(queries))

test('a column and a misspelt option get a suggestion', () => {
  const { nearMisses } = looseReadings('status dnoe', typedScope(scopeOf(columns, context), {}))
  expect(nearMisses.map(({ params }) => params.suggestion)).toEqual(['Done'])
})
