import {
  createColumnConfigHelper,
  DataTableFilter,
  FilterBuilder,
  FilterSearch,
  FilterViews,
  parseFilters,
  useDataTableFilters,
} from 'filterbar'

const data = Array.from({ length: 40 }, (_, index) => ({
  title: `Task ${index}`,
  status: ['todo', 'doing', 'done'][index % 3],
  points: index % 13,
  due: Date.UTC(2026, 2, 1 + (index % 20), 12),
}))
const col = createColumnConfigHelper()
const statuses = ['todo', 'doing', 'done', 'dropped'].map((value) => ({ value, label: value }))
const columnsConfig = [
  col.text().id('title').build(),
  col.option().id('status').options(statuses).build(),
  col.number().id('points').build(),
  col.dateTime().id('due').build(),
]
const read = (query) => parseFilters(query, columnsConfig).filters
const defaultFilters = read(
  'status:todo points:2..9 due:2026-03-03..2026-03-12 (title:1 OR points:3)',
)
const presets = [
  { label: 'To do', filters: read('status:todo') },
  { label: 'Large', filters: read('points:>8') },
]

export function Toolbar() {
  const filter = useDataTableFilters({ data, columnsConfig, defaultFilters, manualApply: true })
  return (
    <main style={{ display: 'grid', gap: 16, padding: 24 }}>
      <p>The page’s own text</p>
      <FilterSearch {...filter} />
      <FilterViews {...filter} storage="themes" />
      <DataTableFilter {...filter} presets={presets} showHistory />
      <FilterBuilder {...filter} showPreview />
    </main>
  )
}
