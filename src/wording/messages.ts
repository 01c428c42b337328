/** A string with `{placeholders}`, or one for each plural form of its `{count}`. */
export type Message = string | { [TForm in Intl.LDMLPluralRule]?: string }

export type Section =
  | 'bar'
  | 'sentence'
  | 'operators'
  | 'editors'
  | 'builder'
  | 'search'
  | 'views'
  | 'table'
  | 'geo'
  | 'issues'
  | 'inputIssues'

/** A file from `filterbar/locales`, or only the strings to be changed. */
export type FilterMessages = { [TSection in Section]?: Record<string, Message> }

/** One section of the messages, in each built-in language. */
export interface Table<TKey extends string> {
  section: Section
  versions: Record<TKey, Message>[]
}
