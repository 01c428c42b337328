import type { FilterNode } from '../../model/filters.js'
import type { Column } from '../../store/live-column.js'

/** What one token stands for. */
export interface FilterToken {
  node: FilterNode
  /** Nothing for a group, or for a condition that no longer applies. */
  column?: Column
  /** The node in words. */
  sentence: string
  /** Why the node is not applied. */
  error?: string
  locked: boolean
}
