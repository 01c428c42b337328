import { sameFields } from '../../model/same-value.js'

/** A value, with the inputs that it was worked out from. */
export interface Derived<TInputs, TValue> {
  inputs: TInputs
  value: TValue
}

/**
 * Runs a stage, unless each of its inputs is the same as last time. It keeps nothing itself, so a
 * render that React throws away leaves no trace. The stage may keep parts of its last result.
 */
export function derive<TInputs extends object, TValue>(
  stage: (inputs: TInputs, last: Derived<TInputs, TValue> | undefined) => TValue,
  inputs: NoInfer<TInputs>,
  last: NoInfer<Derived<TInputs, TValue>> | undefined,
): Derived<TInputs, TValue> {
  return last && sameFields(last.inputs, inputs) ? last : { inputs, value: stage(inputs, last) }
}
