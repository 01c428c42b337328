import type { Meta, StoryObj } from '@storybook/react-vite'
import { Filter, parseFilters, useDataTableFilters } from 'filterbar'
import { Editor, useEditor, useToken } from 'filterbar/parts'
import type { ReactElement, ReactNode } from 'react'
import { generateIssues } from './data/issues.js'
import './support/editors.css'
import { issueColumns } from './support/issue-columns.js'
import { IssueList } from './support/issue-list.js'
import { Page } from './support/page.js'

const data = generateIssues(2000)
const defaultFilters = parseFilters('priority:urgent,high', issueColumns).filters

function Card({ column, children }: { column: string; children: ReactNode }): ReactElement {
  return (
    <Editor.Root column={column}>
      <section className="editor-card">
        <Editor.Title asChild>
          {/* biome-ignore lint/a11y/useHeadingContent: the part gives it the column's name */}
          <h2 />
        </Editor.Title>
        {children}
      </section>
    </Editor.Root>
  )
}

function Pills(): ReactElement {
  const { options } = useEditor()
  return (
    <div className="pills">
      {options.map(({ value, label, count, checked, select }) => (
        <button key={value} type="button" aria-pressed={checked} onClick={select}>
          {label} <small>{count}</small>
        </button>
      ))}
    </div>
  )
}

function Pill(): ReactElement {
  const { sentence, remove } = useToken()
  return (
    <button type="button" aria-label={`Remove ${sentence}`} onClick={remove}>
      {sentence} ×
    </button>
  )
}

function EditorsOnThePage(): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig: issueColumns, defaultFilters })
  return (
    <Page title="Editors on the page" about="Editor.* parts and useEditor, with no popover.">
      <Filter.Root {...filter} className="editor-cards">
        <Card column="status">
          <Editor.Content>
            <Editor.Search />
            <Editor.List>
              <Editor.Item>
                <Editor.ItemIcon />
                <Editor.ItemLabel />
                <Editor.ItemCount />
                <Editor.ItemIndicator />
              </Editor.Item>
            </Editor.List>
            <Editor.Status />
            <Editor.SelectMatching />
          </Editor.Content>
        </Card>
        <Card column="labels">
          <Editor.Content>
            <Editor.Checklist />
          </Editor.Content>
        </Card>
        <Card column="due">
          <Editor.Content>
            <Editor.Presets />
            <Editor.Calendar />
            <Editor.Fields />
            <Editor.Error />
          </Editor.Content>
        </Card>
        <Card column="estimate">
          <Editor.Content>
            <Editor.Slider />
            <Editor.Modes />
            <Editor.Fields />
            <Editor.Error />
          </Editor.Content>
        </Card>
        <Card column="priority">
          <Pills />
        </Card>
        <Card column="title">
          <Editor.Operator />
          <Editor.Content />
        </Card>
        <div className="pills chosen">
          <Filter.Tokens>
            <Pill />
          </Filter.Tokens>
        </div>
        <Filter.Status />
      </Filter.Root>
      <IssueList issues={filter.filteredData} limit={5} />
    </Page>
  )
}

export default { title: 'Styling' } satisfies Meta

export const Editors: StoryObj = {
  name: 'Editors on the page',
  render: () => <EditorsOnThePage />,
}
