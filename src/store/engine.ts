import { createAsyncRunner } from './async/async-runner.js'
import { matchRows } from './stages/match-rows.js'
import { compareRows, indexTable } from './stages/table-index.js'
import { bestRemoval } from './suggest-removal.js'

/**
 * The stages that read rows. A store is handed them and imports only their type, so a page whose
 * rows stay on a server does not load them.
 */
export const inMemoryEngine = { compareRows, indexTable, matchRows, bestRemoval, createAsyncRunner }

export type Engine = typeof inMemoryEngine
