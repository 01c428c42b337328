import { excerpt, Problem } from '../../model/problem.js'
import { plainName } from '../plain-name.js'
import type { Keys } from './keys.js'

export type Join = 'and' | 'or'

const JOIN_KEYS = [
  ...['operator', 'joinoperator', 'logicoperator', 'logicaloperator', 'linkoperator'],
  ...['logic', 'combinator', 'conjunction', 'match'],
]
const JOINS = new Map<string, Join>([
  ['and', 'and'],
  ['all', 'and'],
  ['or', 'or'],
  ['any', 'or'],
])

export function joinNamed(name: unknown): Join | Problem {
  return (
    JOINS.get(plainName(excerpt(name))) ??
    new Problem('unknownCombinator', { value: excerpt(name) }, 'unknown-operator')
  )
}

/** Whether a key of a group says how its members are joined. A `type` mostly says something else. */
export function isJoinKey(key: string, value: unknown): boolean {
  const name = plainName(key)
  return JOIN_KEYS.includes(name) || (name === 'type' && /^(and|or)$/i.test(excerpt(value)))
}

/** Takes the keys that name the join, if they agree with each other and with the one `known`. */
export function takeJoin(keys: Keys, known?: Join): Join | Problem | undefined {
  const named = known ?? keys.takeWhere((key, value) => value !== null && isJoinKey(key, value))
  if (named === undefined) return undefined
  const join = joinNamed(named)
  keys.dropAll((key, value) => isJoinKey(key, value) && joinNamed(value) === join)
  return join
}
