import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  ColumnFilter,
  DataTableFilter,
  FilterBuilder,
  type FilterMessages,
  FilterPanel,
  FilterSearch,
  FilterViews,
  parseFilters,
  useDataTableFilters,
} from 'filterbar'
import { type ReactElement, useState } from 'react'
import ar from '../locales/ar.json'
import es from '../locales/es.json'
import ja from '../locales/ja.json'
import ptBR from '../locales/pt-BR.json'
import { generateIssues } from './data/issues.js'
import { issueColumns } from './support/issue-columns.js'
import { Page } from './support/page.js'

// In an app these come from 'filterbar/locales/es.json' and so on. The other six are built in.
const FILES: Record<string, FilterMessages> = { es, 'pt-BR': ptBR, ja, ar }
const LOCALES = ['en', 'fr', 'de', 'nl', 'zh-CN', 'zh-TW', ...Object.keys(FILES)]

const HEADED = ['title', 'status', 'estimate'] as const

const data = generateIssues(5000)
const defaultFilters = parseFilters(
  'status:todo estimate:1.5..8 (due:month-1 OR created:in_last(7d))',
  issueColumns,
).filters

function Translated({ initial }: { initial: string }): ReactElement {
  const [locale, setLocale] = useState(initial)
  const filter = useDataTableFilters({ data, columnsConfig: issueColumns, defaultFilters, locale })
  const props = { ...filter, messages: FILES[locale] }
  return (
    <Page
      title="Languages"
      about="The translations are model-written. Column names and options are the app’s own, and stay English here."
    >
      <label className="inline">
        Language
        <select
          className="plain-button"
          value={locale}
          onChange={(event) => setLocale(event.target.value)}
        >
          {LOCALES.map((tag) => (
            <option key={tag} value={tag}>
              {new Intl.DisplayNames(tag, { type: 'language' }).of(tag)}
            </option>
          ))}
        </select>
      </label>
      <div className="inline top">
        <FilterSearch {...props} className="grow" />
        <FilterViews {...props} storage="languages" style={{ marginTop: 3 }} />
      </div>
      <DataTableFilter {...props} />
      <FilterBuilder {...props} className="card padded" />
      <div className="split even">
        <FilterPanel {...props} defaultOpen={['status', 'estimate', 'created']} sectionsOnly />
        <table className="card padded" style={{ textAlign: 'left', lineHeight: 2 }}>
          <thead>
            <tr>
              {HEADED.map((id) => (
                <th key={id} scope="col">
                  {issueColumns.find((column) => column.id === id)?.displayName}
                  <ColumnFilter actions={filter.actions} messages={props.messages} column={id} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {filter.filteredData.slice(0, 12).map((issue) => (
              <tr key={issue.id}>
                {HEADED.map((id) => (
                  <td key={id}>{issue[id]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Page>
  )
}

export default { title: 'Features' } satisfies Meta

export const Languages: StoryObj = { render: () => <Translated initial="fr" /> }
export const RightToLeft: StoryObj = {
  name: 'Right to left',
  render: () => <Translated initial="ar" />,
}
