import type { Operator } from './column-type.js'

// Built in since 0.1, when an app may have given these names to operators of its own.
const LATER = ['not_in_last', 'not_in_next']

// Operators are compared by identity, so each has one such copy.
const lone = new WeakMap<Operator, Operator>()

function withoutTwin(operator: Operator): Operator {
  if (!lone.has(operator)) lone.set(operator, { ...operator, twin: undefined })
  return lone.get(operator)!
}

/** A type's operators and then the app's own, which take the place of later ones with their names. */
export function withOwnOperators(
  builtIn: readonly Operator[],
  own: readonly Operator[],
): Operator[] {
  const replaced = builtIn
    .filter(({ json }) => LATER.includes(json))
    .filter(({ name, json }) => own.some((other) => other.name === name || other.json === json))
    .map(({ name }) => name)
  const kept = builtIn
    .filter(({ name }) => !replaced.includes(name))
    .map((operator) => (replaced.includes(operator.twin ?? '') ? withoutTwin(operator) : operator))
  return [...kept, ...own]
}
