import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describeFilters, parseFilters } from 'filterbar/core'
import { describe, expect, test, vi } from 'vitest'
import en from '../../locales/en.json'
import { statesOf } from '../../test/arbitraries'
import { runs } from '../../test/runs'
import { columns, context } from '../../test/table'
import { allowedOperators } from '../columns/operators'

const files = readdirSync('locales').map((name) => [
  name.replace('.json', ''),
  JSON.parse(readFileSync(`locales/${name}`, 'utf8')),
])
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort()
const say = (query, options) =>
  describeFilters(parseFilters(query, columns).filters, columns, { ...context, ...options })

test('there are ten languages, and English names every operator', () => {
  expect(files.map(([locale]) => locale)).toEqual([
    'ar',
    'de',
    'en',
    'es',
    'fr',
    'ja',
    'nl',
    'pt-BR',
    'zh-CN',
    'zh-TW',
  ])
  expect(Object.keys(en.operators)).toEqual(
    expect.arrayContaining(columns.flatMap(allowedOperators).map(({ name }) => name)),
  )
})

describe.each(files)('%s', (locale, messages) => {
  test('has English’s keys and placeholders, and its own plural forms', () => {
    expect(Object.keys(messages)).toEqual(Object.keys(en))
    for (const [section, english] of Object.entries(en)) {
      expect(Object.keys(messages[section]).sort()).toEqual(Object.keys(english).sort())
      for (const [key, message] of Object.entries(messages[section])) {
        expect(placeholders(message.other ?? message), `${section}.${key}`).toEqual(
          placeholders(english[key].other ?? english[key]),
        )
        expect(typeof message).toBe(typeof english[key])
        if (typeof message === 'string') continue
        expect(Object.keys(message).sort()).toEqual(
          new Intl.PluralRules(locale).resolvedOptions().pluralCategories.sort(),
        )
        for (const form of Object.values(message))
          expect(placeholders(message.other)).toEqual(expect.arrayContaining(placeholders(form)))
      }
    }
  })

  test('says any filter, with every placeholder filled', () => {
    fc.assert(
      fc.property(statesOf(columns), (filters) => {
        expect(describeFilters(filters, columns, { ...context, locale, messages })).not.toMatch(
          /\{\w+\}|undefined|NaN|Invalid/,
        )
      }),
      runs(60),
    )
  })
})

test.each([
  ['', 'No filters'],
  [
    'status:todo,doing due:in_last(7d)',
    'Status is any of To do, In Progress and Due is in the last 7 days',
  ],
  [
    'urgent:yes (title:a,b OR -points:>12345.678)',
    'Urgent is Yes and (Title contains “a” or “b” or not (Points is greater than 12,345.678))',
  ],
  ['due:2026-03-03..2026-03-09', 'Due is between Mar 3 – 9'],
  [
    'due:month-1 due:today-1mo due:<2025-12',
    'Due is last month and Due is 1 month ago and Due is before Dec 2025',
  ],
  [
    '~due:on_weekday(0,6) dark',
    'Due falls on Sunday or Saturday (off) and Any text contains “dark”',
  ],
  ['points:9..1', 'Points is between 1 – 9'],
  ['opens:09:00..', 'Opens is 9:00\u00a0AM or later'],
])('%s reads as a sentence', (query, sentence) => {
  expect(say(query).replaceAll('\u00a0', ' ')).toBe(sentence.replaceAll('\u00a0', ' '))
})

test('built-in languages need only a locale, in any spelling, and single strings can be changed', () => {
  const fileOf = (locale) => Object.fromEntries(files)[locale]
  for (const [locale, file] of [
    ['fr-CA', 'fr'],
    ['zh_CN', 'zh-CN'],
    ['zh_TW', 'zh-TW'],
    ['zh-HK', 'zh-TW'],
  ]) {
    expect(say('title:empty()', { locale })).toContain(fileOf(file).operators['is empty'])
  }
  expect(
    say('points:1.5 title:empty()', { locale: 'de', messages: { operators: { is: '=' } } }),
  ).toMatch(/^Points = 1,5 und Title ist leer$/)
})

test('a locale with no messages warns, naming the fix, and one that is no locale throws', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(say('points:1.5', { locale: 'sv' })).toBe('Points is 1,5')
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Pass a file from filterbar/locales'))
  expect(() => say('', { locale: 'not a locale' })).toThrow('Use a tag such as "en-GB"')
})
