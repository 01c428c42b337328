import { FALSE, raw, type Sql, sql } from '../fragment.js'

const bytesOf = (char: string): string =>
  [...new TextEncoder().encode(char)]
    .map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`)
    .join('')

export const quote = (identifier: string): string => `\`${identifier.replace(/[`\\]/g, '\\$&')}\``

/** Text of our own or the app's. Characters that cannot be seen are written as their bytes. */
export const literal = (text: string): Sql =>
  raw(`'${text.replace(/['\\]/g, '\\$&').replace(/(?! )[\p{C}\p{M}\p{Z}]/gu, bytesOf)}'`)

/** A list of any length, bound as JSON text, which every driver passes through. */
export const array = (values: readonly (string | number)[], type: string): Sql =>
  sql`JSONExtract(${JSON.stringify(values)}, ${literal(`Array(${type})`)})`

export function isAmong(value: Sql, values: readonly (string | number)[], type: string): Sql {
  return values.length > 0 ? sql`${value} IN ${array(values, type)}` : FALSE
}
