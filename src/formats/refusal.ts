import { Problem } from '../model/problem.js'
import type { ParsedFilters } from './read-tree.js'

/** The result for input of which nothing can be used. Anything but a `Problem` is a bug, and goes on. */
export function refusal(error: unknown): ParsedFilters {
  if (!(error instanceof Problem)) throw error
  return { filters: [], issues: [error.at([])] }
}
