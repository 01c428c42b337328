import type { Operator } from './column-type.js'
import { textValue } from './value-kinds.js'

/** Gives an entry the type of its name, so that builders can check operator lists. */
export function operator<const TName extends string>(entry: Operator<TName>): Operator<TName> {
  return entry
}

/** An operator and its negative twin. */
export function withTwin<const TName extends string, const TTwin extends string>(
  positive: Operator<TName>,
  negative: Pick<Operator<TTwin>, 'name' | 'json' | 'byCount' | 'byShape'>,
): [Operator<TName>, Operator<TTwin>] {
  return [
    { ...positive, twin: negative.name },
    {
      arity: positive.arity,
      kind: positive.kind,
      lower: positive.lower,
      ...negative,
      twin: positive.name,
      negative: true,
    },
  ]
}

export const emptyOperators = withTwin(
  {
    name: 'is empty',
    json: 'empty',
    arity: 'none',
    kind: textValue,
    lower: (_, { on }) => ({ kind: 'empty', ...on }),
  },
  { name: 'is not empty', json: 'not_empty' },
)

type Lowering = Pick<Operator, 'kind' | 'lower'>

/** `is` and `is not` on a type that also has ranges. */
export function pointOperators(
  [json, negativeJson]: [string, string],
  lowering: Lowering,
): Operator<'is' | 'is not'>[] {
  return withTwin(
    { name: 'is', json, arity: 'one', symbol: '=', byShape: 'is between', ...lowering },
    { name: 'is not', json: negativeJson, byShape: 'is not between' },
  )
}

export function betweenOperators(lowering: Lowering): Operator<'is between' | 'is not between'>[] {
  return withTwin(
    {
      name: 'is between',
      json: 'between',
      arity: 'range',
      symbol: '..',
      byShape: 'is',
      ...lowering,
    },
    { name: 'is not between', json: 'not_between', byShape: 'is not' },
  )
}
