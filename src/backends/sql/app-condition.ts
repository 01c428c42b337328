import { isFields } from '../../model/fields.js'
import type { Dialect } from './dialect.js'
import { type Sql, TRUE } from './fragment.js'

/** SQL that you trust, with `$1` or `?` for each of its `params`, as the dialect writes them. */
export type SqlCondition<TParam = unknown> = string | { sql: string; params?: readonly TParam[] }

const COMMENTS = /--.*|\/\*[\s\S]*?\*\//.source
const NAMES = /"[^"]*"|`[^`]*`/.source
const PLAIN_TEXT =
  /\b[Ee]'(?:[^'\\]|\\[\s\S]|'')*'|'[^']*'|\$(?<tag>[a-zA-Z_]\w*|)\$[\s\S]*?\$\k<tag>\$/.source
const ESCAPED_TEXT = /'(?:[^'\\]|\\[\s\S])*'/.source

/** Quoted text and comments are matched too, so that nothing in them is taken for a parameter. */
function placeholdersIn(text: string, dialect: Dialect): RegExpExecArray[] {
  const quoted = dialect.hasBackslashEscapes ? ESCAPED_TEXT : PLAIN_TEXT
  const placeholder = dialect.numbersParams ? /\$\d+/.source : /\?\d*/.source
  const tokens = new RegExp(`${COMMENTS}|${NAMES}|${quoted}|(?<placeholder>${placeholder})`, 'g')
  return [...text.matchAll(tokens)].filter(({ groups }) => groups!.placeholder)
}

function mistake(message: string): Error {
  return new Error(`filterbar: where ${message}`)
}

/** The app's own condition as a fragment, which a statement may then hold any number of times. */
export function appCondition(where: SqlCondition | undefined, dialect: Dialect): Sql {
  if (where === undefined) return TRUE
  const { sql: text, params = [] } = isFields(where) ? where : { sql: where }
  if (typeof text !== 'string') throw mistake('must be SQL text, or { sql, params }.')
  if (!text.trim()) throw mistake('is empty. Leave it out to allow every row.')

  const strings: string[] = []
  const places: number[] = []
  let end = 0
  for (const { 0: name, index } of placeholdersIn(text, dialect)) {
    const place = name === '?' ? places.length : Number(name.slice(1)) - 1
    // A tenant that is missing must not pass for any value.
    if (params[place] === undefined)
      throw mistake(`has undefined for ${name === '?' ? `parameter ${place + 1}` : name}.`)
    strings.push(text.slice(end, index))
    places.push(place)
    end = index + name.length
  }
  const used = new Set(places).size
  if (used < params.length) {
    const style = dialect.numbersParams ? '$1, $2' : '?'
    throw mistake(`has ${params.length} params, but uses ${used}. Write them as ${style}.`)
  }
  // The new line ends any comment.
  strings.push(`${text.slice(end)}\n)`)
  strings[0] = `(${strings[0]}`
  // They are the app's own, and go to its driver untouched.
  return { strings, params: places.map((place) => params[place]) as Sql['params'] }
}
