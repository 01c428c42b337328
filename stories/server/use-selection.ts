import type { ServerTable, TableParams } from 'filterbar'
import { useState } from 'react'
import type { Order } from './route.js'

export interface Selection {
  size: number
  /** Whether it is all matching orders, on every page, but for those that were unticked. */
  isAll: boolean
  /** The request that names the same orders to the server. */
  params: TableParams
  has(id: number): boolean
  toggle(id: number): void
  setAll(isAll: boolean): void
}

export function useSelection({ params, total = 0 }: ServerTable<Order>): Selection {
  const filters = JSON.stringify(params?.filters)
  const nothing = { filters, isAll: false, toggled: [] as number[] }
  const [state, setState] = useState(nothing)
  // Under other filters, "all" would mean other orders.
  if (state.filters !== filters) setState(nothing)
  const { isAll, toggled } = state
  return {
    size: isAll ? total - toggled.length : toggled.length,
    isAll,
    params: isAll ? { ...params, except: toggled } : { filters: `id:${toggled.join()}` },
    has: (id) => toggled.includes(id) !== isAll,
    toggle(id) {
      const next = toggled.includes(id) ? toggled.filter((other) => other !== id) : [...toggled, id]
      setState({ ...state, toggled: next })
    },
    setAll: (all) => setState({ ...nothing, isAll: all }),
  }
}
