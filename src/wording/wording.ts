import { issues as englishIssues } from '../../locales/en.json'
import { boundedCache } from '../model/bounded-cache.js'
import type { FilterIssue } from '../model/issue.js'
import { sentenceKeys } from '../model/problem.js'
import { fill } from '../model/template.js'
import { warnOnce } from '../model/warn-once.js'
import { localeTag } from '../values/context.js'
import { LANGUAGES, operatorsTable } from './built-in.js'
import type { FilterMessages, Message, Table } from './messages.js'

export type Say<TKey extends string> = (
  key: TKey,
  params?: Record<string, string | number>,
) => string

/** The words and formats of one locale. */
export interface Wording {
  locale: string
  isRightToLeft: boolean
  /** The messages of one section. */
  from<TKey extends string>(table: Table<TKey>): Say<TKey>
  operator(operator: { name: string; label?: string }): string
  /** For people, and so without the `setting`, which is code. */
  issue(issue: FilterIssue): string
  /** Text is the digits of a long decimal. */
  number(value: number | bigint | string, options?: Intl.NumberFormatOptions): string
}

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Nkoo', 'Adlm']

/** Versions of ICU differ in which space they use, which would fail hydration. */
export function plainSpaces(text: string): string {
  return text.replace(/\u2009/g, ' ').replace(/\u202f/g, '\u00a0')
}

/** `fr-CA` is French, and `zh-HK` is Chinese in the traditional script. */
export function builtInLanguage(locale = 'en'): string | undefined {
  const { language, script } = new Intl.Locale(localeTag(locale)).maximize()
  return LANGUAGES.find((name) => name === language || name === `${language}-${script}`)
}

export function createWording(
  givenLocale = 'en',
  messages?: FilterMessages,
  issueMessages?: FilterMessages,
): Wording {
  const locale = localeTag(givenLocale)
  const { script = '' } = new Intl.Locale(locale).maximize()
  const found = LANGUAGES.indexOf(builtInLanguage(locale) ?? '')
  if (found < 0 && !messages)
    warnOnce(
      `no messages are built in for "${locale}", so English is used. Pass a file from filterbar/locales, or your own, as messages.`,
    )
  const plurals = new Intl.PluralRules(locale)
  const numberFormats = boundedCache<string, Intl.NumberFormat>(16)

  const number: Wording['number'] = (value, options) =>
    plainSpaces(
      numberFormats(JSON.stringify(options), () => new Intl.NumberFormat(locale, options)).format(
        value as number,
      ),
    )

  const sectionOf = ({ section, versions }: Table<string>): Record<string, Message> => ({
    ...versions[Math.max(found, 0)],
    ...messages?.[section],
  })

  const withNumbers = (params: FilterIssue['params']): FilterIssue['params'] =>
    Object.fromEntries(
      Object.entries(params).map(([key, value]) => [
        key,
        typeof value === 'number' ? number(value) : value,
      ]),
    )

  const sayers = boundedCache<Table<string>, Say<string>>(8)

  const sayer =
    (section: Record<string, Message>): Say<string> =>
    (key, params = {}) => {
      const message = Object.hasOwn(section, key) ? section[key]! : key
      const template =
        typeof message === 'string'
          ? message
          : (message[plurals.select(Number(params.count))] ?? message.other ?? key)
      return fill(template, withNumbers(params))
    }
  const from: Wording['from'] = (table) => sayers(table, () => sayer(sectionOf(table)))
  const issues = {
    suggestion: englishIssues.suggestion,
    ...issueMessages?.issues,
    ...issueMessages?.inputIssues,
    ...messages?.issues,
    ...messages?.inputIssues,
  }

  return {
    locale,
    isRightToLeft: RIGHT_TO_LEFT_SCRIPTS.includes(script),
    from,
    number,
    operator: ({ name, label }) =>
      label && !Object.hasOwn(sectionOf(operatorsTable), name)
        ? label
        : from<string>(operatorsTable)(name),
    // An issue that an app wrote itself may have no params.
    issue({ reason, params = {}, message }) {
      if (!(reason in issues)) return message.replace(` ${fill(englishIssues.setting, params)}`, '')
      return sentenceKeys(reason, params, ['suggestion'])
        .map((key) => sayer(issues)(key, params))
        .join(' ')
    },
  }
}
