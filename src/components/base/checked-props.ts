import type { ForwardRefExoticComponent, ReactNode, RefAttributes } from 'react'
import type { AnyColumns, CheckedOptions } from '../../checks/checked.js'
import type { ExpectedId } from '../../checks/names.js'
import type { FilterActions } from '../../store/actions.js'

/**
 * What `forwardRef` gives besides its call, which cannot be generic. A component's type has its name,
 * so that an app's own declarations can refer to it.
 */
export type Forwarding = Omit<ForwardRefExoticComponent<object>, never>

/** Props that learn the columns from `actions`. See `checks/checked.ts`. */
export type CheckedProps<TProps, TColumns extends AnyColumns, TGiven, TExpected> = CheckedOptions<
  TColumns,
  TProps,
  TGiven & { actions?: FilterActions<TColumns> },
  TExpected
>

export type WithCheckedColumn<TProps, TColumns extends AnyColumns, TId> = CheckedProps<
  TProps,
  TColumns,
  { column: TId },
  { column: ExpectedId<TId, TColumns[number]> }
>

/** A component for one `column`. With `TColumns` written out, `TId` is not inferred, and only an id will do. */
export interface ForOneColumn<TProps, TElement> extends Forwarding {
  <TColumns extends AnyColumns = AnyColumns, TId extends string = never>(
    props: WithCheckedColumn<TProps & RefAttributes<TElement>, TColumns, TId>,
  ): ReactNode
}
