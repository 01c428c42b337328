// What the samples in the docs take for granted.
import type * as filterbar from 'filterbar'

declare global {
  interface User {
    id: string
    name: string
  }

  interface Issue {
    id: number
    title: string
    status: string
    owner: User | null
    labels: string[]
    points: number | null
    due: string | null
    created: Date
    location: { lat: number; lng: number }
  }

  const issues: Issue[]
  const col: filterbar.ColumnConfigHelper<Issue>
  const columnsConfig: readonly filterbar.ColumnConfig<Issue>[]
  const filters: filterbar.FiltersState
  const filter: filterbar.FilterSnapshot<Issue>
  const db: { query(sql: string, params?: unknown[]): Promise<{ rows: unknown[] }> }
  function orgOf(request: Request): Promise<string>
  const collection: Record<
    'find' | 'aggregate',
    (query: object) => { toArray(): Promise<unknown[]> }
  >
}
