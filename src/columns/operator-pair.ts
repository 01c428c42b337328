import type { Operator } from './column-type.js'
import { textValue } from './value-kinds.js'

/** An entry of the operator table, apart from its names. */
export type OperatorShape = Omit<Operator, 'name' | 'json'>

export function operator<const TName extends string, const TJson extends string>(
  name: TName,
  json: TJson,
  shape: OperatorShape,
): Operator<TName, TJson> {
  return { name, json, ...shape }
}

export type TwinJson<TJson extends string> = TJson extends 'is' | `is_${string}`
  ? TJson extends `is${infer TRest}`
    ? `is_not${TRest}`
    : never
  : `not_${TJson}`

/** An operator and its negative twin, whose JSON name has `not` before it, or after its `is`. */
export function withTwin<
  const TName extends string,
  const TTwin extends string,
  const TJson extends string,
  const TTwinJson extends string = TwinJson<TJson>,
>(
  name: TName,
  twin: TTwin,
  json: TJson,
  shape: OperatorShape,
  twinFields?: Partial<Operator<TTwin, TTwinJson>>,
): [Operator<TName, TJson>, Operator<TTwin, NoInfer<TTwinJson>>] {
  const { arity, kind, lower, isAnyOf, matchesBlank, relation } = shape
  const shared = { arity, kind, lower, isAnyOf, matchesBlank, relation }
  const twinJSON = /^is(_|$)/.test(json) ? `is_not${json.slice(2)}` : `not_${json}`
  return [
    { name, json, ...shape, twin },
    {
      name: twin,
      json: twinJSON as TTwinJson,
      ...shared,
      ...twinFields,
      twin: name,
      negative: true,
    },
  ]
}

export const emptyOperators = withTwin('is empty', 'is not empty', 'empty', {
  arity: 'none',
  kind: textValue,
  lower: (_, { on }) => ({ kind: 'empty', ...on }),
})

type Lowering = Pick<Operator, 'kind' | 'lower'>

/** `is` and `is not` on a type that also has ranges. */
export function pointOperators<const TJson extends string>(
  json: TJson,
  lowering: Lowering,
): Operator<'is' | 'is not', TJson | TwinJson<TJson>>[] {
  return withTwin(
    'is',
    'is not',
    json,
    { arity: 'one', symbol: '=', relation: '=', byShape: 'is between', ...lowering },
    { byShape: 'is not between' },
  )
}

export function betweenOperators(
  lowering: Lowering,
): Operator<'is between' | 'is not between', 'between' | 'not_between'>[] {
  return withTwin(
    'is between',
    'is not between',
    'between',
    { arity: 'range', symbol: '..', relation: 'between', byShape: 'is', ...lowering },
    { byShape: 'is not' },
  )
}
