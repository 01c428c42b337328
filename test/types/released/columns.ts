import { type ColumnConfig, type ColumnOption, createFilterStore, filterRows } from 'filterbar'
import { col, data, type Issue, soundsLike } from './issues'

declare const isOn: boolean
declare const loaded: ColumnOption[]
const title = col.text().id('title')
const own = title.extraOperators([soundsLike])
const sounds = [{ columnId: 'title', operator: 'sounds like', values: ['a'] }] as const

// An annotation hides a column's own operators, and how its cells become options.
const annotated: [
  ColumnConfig<Issue, 'text', string, 'title'>,
  ColumnConfig<Issue, 'option', Issue['status'], 'status'>,
] = [
  own.build(),
  col
    .option()
    .id('status')
    .transformOptionFn((cell) => ({ value: cell.toUpperCase(), label: cell }))
    .build(),
]
const { actions } = createFilterStore({ data, columnsConfig: annotated, defaultFilters: sounds })
actions.setFilterOperator('title', 'sounds like')
actions.setFilterValue('status', ['OPEN'])

// A column has one of two sets of operators.
filterRows(data, sounds, [isOn ? own.build() : title.build()])
filterRows(data, sounds, [{ ...title.build(), extraOperators: isOn ? [soundsLike] : undefined }])
filterRows(
  data,
  [
    {
      or: [
        { columnId: 'title', operator: 'is' },
        { columnId: 'title', operator: 'contains' },
      ],
    },
  ],
  [isOn ? title.operators(['is']).build() : title.operators(['contains']).build()],
)
const either = isOn ? col.option().id('status') : title
either.operators(['is']).build()

// Builders and columns that differ in their settings fit in each other's place.
let builder = title.operators(['is']).formerIds(['name'])
if (isOn) builder = builder.operators(['contains']).formerIds(['heading'])
const list = [builder.cells({ trim: true }).build()]
list.push(title.build())
const status = col.option().id('status').options([]).build()
status.options = loaded
