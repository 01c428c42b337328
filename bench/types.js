// The compiler's time for an app with 100 columns, beside the last commit whose types did not check them.
// `TSC` names another compiler, such as a TypeScript 5's `bin/tsc`.

import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { race, target } from './report.js'

const UNCHECKED = '7b22bd8'
const FOLDER = resolve('.cache/bench-types')
const OWN_TSC = resolve('node_modules/typescript/bin/tsc')

const OPTIONS = ".options([{ value: 'a', label: 'A' }, { value: 'b', label: 'B' }])"
const KINDS = [
  { type: 'text', cell: 'string', steps: '.searchable()', operator: 'contains', value: "'a'" },
  { type: 'number', cell: 'number', steps: '.min(0)', operator: 'is less than', value: '5' },
  { type: 'option', cell: "'a' | 'b'", steps: OPTIONS, operator: 'is not', value: "'a'" },
  { type: 'multiOption', cell: 'string[]', steps: OPTIONS, operator: 'include', value: "'b'" },
  { type: 'dateTime', cell: 'Date | null', steps: '', operator: 'is after', value: "'today'" },
]
const columns = Array.from({ length: 100 }, (_, index) => ({
  id: `${KINDS[index % KINDS.length].type}${index}`,
  ...KINDS[index % KINDS.length],
}))

const each = (from, to, write) => columns.slice(from, to).map(write).join('\n')
const condition = ({ id, operator, value }) =>
  `{ columnId: '${id}', operator: '${operator}', values: [${value}] },`

// 100 places name a column, each another one, so that the compiler can reuse little.
const PROGRAM = `
import { ColumnFilter, createColumnConfigHelper, DataTableFilter, useDataTableFilters } from 'filterbar'
import { toSQL } from 'filterbar/sql'

interface Row {
${each(0, 100, ({ id, cell }) => `${id}: ${cell}`)}
}
const col = createColumnConfigHelper<Row>()
const columnsConfig = [
${each(0, 100, ({ id, type, steps }) => `col.${type}().id('${id}').displayName('${id}')${steps}.build(),`)}
] as const

export function Table({ data }: { data: Row[] }) {
  const filter = useDataTableFilters({
    data,
    columnsConfig,
    defaultFilters: [${each(0, 5, condition)}],
    lockedFilters: [${each(5, 10, condition)}],
  })
  const { actions } = filter
  ${each(10, 30, ({ id, value }) => `actions.setFilterValue('${id}', [${value}])`)}
  ${each(30, 40, ({ id, operator }) => `actions.setFilterOperator('${id}', '${operator}')`)}
  ${each(40, 50, (column) => `actions.add(${condition(column)})`)}
  return (
    <DataTableFilter
      {...filter}
      pinned={[${each(50, 55, ({ id }) => `'${id}',`)}]}
      presets={[${each(55, 65, (column) => `{ label: 'A', filters: [${condition(column)}] },`)}]}
    >
      ${each(65, 85, ({ id }) => `<ColumnFilter actions={actions} column="${id}" />`)}
    </DataTableFilter>
  )
}

export const statement = toSQL([${each(85, 90, condition)}], columnsConfig, {
  dialect: 'postgres',
  fields: { ${each(90, 100, ({ id }) => `${id}: 'other',`)} },
})
`

const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' })

function buildUnchecked() {
  const tree = `${FOLDER}/tree`
  mkdirSync(tree, { recursive: true })
  execFileSync('git', ['archive', '--output', `${tree}.tar`, UNCHECKED])
  execFileSync('tar', ['-xf', `${tree}.tar`, '-C', tree])
  node(OWN_TSC, '-p', `${tree}/tsconfig.build.json`)
  return `${tree}/dist`
}

/** Writes a project that uses the declarations in `dist`, and gives the function that compiles it. */
function projectOn(name, dist, tsc) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'preserve',
    jsx: 'react-jsx',
    types: [],
    paths: {
      filterbar: [`${dist}/index.d.ts`],
      'filterbar/sql': [`${dist}/backends/sql/index.d.ts`],
    },
  }
  const config = `${FOLDER}/${name}.json`
  writeFileSync(config, JSON.stringify({ compilerOptions, files: ['app.tsx'] }))
  return () => node(tsc, '-p', config)
}

export async function benchTypes() {
  const tsc = process.env.TSC ?? OWN_TSC
  rmSync(FOLDER, { recursive: true, force: true })
  const unchecked = projectOn('unchecked', buildUnchecked(), tsc)
  const checked = projectOn('checked', resolve('dist'), tsc)
  writeFileSync(`${FOLDER}/app.tsx`, PROGRAM)
  const { ratio, both } = await race(7, checked, unchecked)
  target(`tsc on 100 columns, ${node(tsc, '--version').trim()} (${both})`, ratio, '≤', 2)
}
