import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  DataTableFilter,
  FilterBuilder,
  type FilterMessages,
  FilterSearch,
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
      <FilterSearch {...props} />
      <DataTableFilter {...props} />
      <FilterBuilder {...props} className="card padded" />
    </Page>
  )
}

export default { title: 'Features' } satisfies Meta

export const Languages: StoryObj = { render: () => <Translated initial="fr" /> }
export const RightToLeft: StoryObj = {
  name: 'Right to left',
  render: () => <Translated initial="ar" />,
}
