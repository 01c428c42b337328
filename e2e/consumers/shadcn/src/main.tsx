import { createColumnConfigHelper, parseFilters, toQuery, useDataTableFilters } from 'filterbar'
import { CalendarIcon, CircleDashedIcon, GaugeIcon, TextIcon } from 'lucide-react'
import { type ReactElement, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { FilterBar } from '@/components/filter-bar'
import { FilterBuilder } from '@/components/filter-builder'
import { FilterPanel } from '@/components/filter-panel'
import './index.css'

const statuses = [
  { value: 'todo', label: 'To do' },
  { value: 'doing', label: 'Doing' },
  { value: 'done', label: 'Done' },
]
const data = Array.from({ length: 12 }, (_, index) => ({
  title: `Task ${index}`,
  status: statuses[index % 3].value,
  points: index,
  due: `2026-03-${10 + index}`,
  steps: [
    { planned: 3, spent: index },
    { planned: index, spent: 1 },
  ],
}))
const col = createColumnConfigHelper<(typeof data)[number]>()
const step = createColumnConfigHelper<(typeof data)[number]['steps'][number]>()
const stepColumns = [step.number().id('planned').build(), step.number().id('spent').build()]
const columnsConfig = [
  col.option().id('status').icon(CircleDashedIcon).options(statuses).build(),
  col.number().id('points').icon(GaugeIcon).build(),
  col.date().id('due').icon(CalendarIcon).build(),
  col.text().id('title').icon(TextIcon).build(),
  col.related(stepColumns).id('steps').build(),
]
const query = new URLSearchParams(location.search).get('query') ?? ''
const defaultFilters = parseFilters(query, columnsConfig).filters

function App(): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig, defaultFilters })
  return (
    <main className="flex gap-8 p-8">
      <div data-testid="panel" className="w-72 shrink-0">
        <FilterPanel {...filter} />
      </div>
      <div className="grid grow content-start gap-8">
        <div data-testid="bar">
          <FilterBar {...filter} />
        </div>
        <div data-testid="builder">
          <FilterBuilder {...filter} />
        </div>
        <p data-testid="query">{toQuery(filter.filters, columnsConfig)}</p>
        <p data-testid="rows">{filter.filteredData.map((row) => row.points).join(' ')}</p>
      </div>
    </main>
  )
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
