// Built once with each version of the package. It shows the view that its address asks for.
import * as filterbar from 'filterbar'
import { geo } from 'filterbar/geo'
import { GeoEditor } from 'filterbar/geo/editor'
import 'filterbar/styles.css'
import { createRoot } from 'react-dom/client'

const {
  view,
  query = '',
  locked = '',
  filters = [],
  hook,
  props,
} = JSON.parse(new URLSearchParams(location.search).get('settings'))

const data = Array.from({ length: 24 }, (_, index) => ({
  title: `Task ${index}`,
  status: ['todo', 'doing', null][index % 3],
  labels: [`label ${index % 12}`],
  points: index,
  due: `2026-03-${String(index + 1).padStart(2, '0')}`,
  urgent: index % 2 === 0,
  opens: '09:00',
  place: { lat: 47, lng: index },
}))

const Icon = () => <i />
const statuses = ['todo', 'doing', 'done', `a label that is ${'very '.repeat(20)}long`].map(
  (value) => ({ value, label: value, icon: Icon }),
)
const col = filterbar.createColumnConfigHelper()
const status = col.option().id('status').icon(Icon).options(statuses)
const columnsConfig = [
  col.text().id('title'),
  status.section?.('Progress') ?? status,
  col.multiOption().id('labels'),
  col.number().id('points').format({ style: 'unit', unit: 'hour' }),
  col.date().id('due'),
  col.boolean().id('urgent'),
  col.time().id('opens'),
  col
    .custom(geo)
    .id('place')
    .editor(() => <GeoEditor places={[{ label: 'Bern', lat: 47, lng: 7 }]} />),
].map((column) => column.build())

const parse = (text) => filterbar.parseFilters(text, columnsConfig).filters
const options = {
  data,
  columnsConfig,
  defaultFilters: [...parse(query), ...filters],
  lockedFilters: parse(locked),
  ...hook,
}
const presets = ['todo', 'done'].map((label) => ({ label, filters: parse(`status:${label}`) }))

function Parts(filter) {
  const { Filter } = filterbar
  return (
    <Filter.Root {...filter}>
      <Filter.Tokens>
        <Filter.Token>
          <Filter.TokenColumn />
          <Filter.TokenOperator />
          <Filter.TokenValue />
          <Filter.TokenRemove />
        </Filter.Token>
      </Filter.Tokens>
      <Filter.Menu>
        <Filter.MenuTrigger />
        <Filter.MenuContent />
      </Filter.Menu>
      <Filter.Match />
      <Filter.Clear />
      <Filter.Status />
    </Filter.Root>
  )
}

function Table({ actions }) {
  const { CellFilter, ColumnFilter, FilterHighlight } = filterbar
  return (
    <>
      <ColumnFilter actions={actions} column="status" />
      <CellFilter actions={actions} column="status" row={data[0]} />
      <FilterHighlight actions={actions} column="title">
        {data[0].title}
      </FilterHighlight>
    </>
  )
}

const Bar = (given) => <filterbar.DataTableFilter {...given} presets={presets} showHistory />

const VIEWS = { ...filterbar, Bar, Parts, Table }

function Page() {
  const filter = filterbar.useDataTableFilters(options)
  const View = VIEWS[view]
  return <View {...filter} {...props} />
}

createRoot(document.querySelector('main')).render(<Page />)
