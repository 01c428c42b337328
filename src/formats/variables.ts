import type { ReadScope } from '../columns/read-scope.js'
import type { VariableValue } from '../model/filters.js'
import { excerpt, Problem } from '../model/problem.js'
import { isVariable } from '../model/refs.js'
import { isBlank } from '../values/fold.js'

/** As the state stores it. */
export function readVariable({ variable, ...rest }: VariableValue): VariableValue | Problem {
  const [strayKey] = Object.keys(rest)
  if (strayKey !== undefined) return new Problem('unsupportedSetting', { value: excerpt(strayKey) })
  return typeof variable === 'string' && variable ? { variable } : new Problem('noValue')
}

/** A condition's values, with its variables' where the scope fills them in. One left blank would make a draft of its condition, and so give every row. */
export function inputsIn(
  { fillsVariables, context }: ReadScope,
  inputs: readonly unknown[] = [],
): readonly unknown[] {
  if (!fillsVariables) return inputs
  const { variables = {} } = context
  return inputs.map((input) => {
    const read = isVariable(input) ? readVariable(input) : input
    if (!isVariable(read)) return read
    const { variable: name } = read
    const value = Object.hasOwn(variables, name) ? variables[name] : undefined
    return isBlank(value) ? new Problem('noVariable', { name: excerpt(name) }) : value
  })
}
