import type { FilterActions } from '../../store/actions.js'

/** bazza/ui's name for `FilterActions`. */
export type DataTableFilterActions = FilterActions
