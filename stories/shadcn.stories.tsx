import type { Meta, StoryObj } from '@storybook/react-vite'
import { DataTableFilter, FilterBuilder, parseFilters, useDataTableFilters } from 'filterbar'
import type { ReactElement } from 'react'
import preflight from 'tailwindcss/preflight.css?raw'
import { generateIssues } from './data/issues.js'
import { issueColumns } from './support/issue-columns.js'
import { Page } from './support/page.js'

const data = generateIssues(2000)
const defaultFilters = parseFilters('priority:high,urgent estimate:3..13', issueColumns).filters

// The variables that a shadcn/ui app already has.
const theme = `
@layer base { ${preflight} }
:root {
  --radius: 0.625rem;
  --background: light-dark(oklch(1 0 0), oklch(0.17 0.01 160));
  --foreground: light-dark(oklch(0.17 0.02 160), oklch(0.97 0.01 160));
  --popover: light-dark(oklch(1 0 0), oklch(0.22 0.015 160));
  --primary: light-dark(oklch(0.48 0.11 160), oklch(0.78 0.15 160));
  --primary-foreground: light-dark(oklch(0.99 0 0), oklch(0.2 0.04 160));
  --accent: light-dark(oklch(0.96 0.02 160), oklch(0.29 0.03 160));
  --border: light-dark(oklch(0.9 0.02 160), oklch(0.33 0.025 160));
}
body { background: var(--background) }`

function Themed(): ReactElement {
  const filter = useDataTableFilters({ data, columnsConfig: issueColumns, defaultFilters })
  return (
    <Page
      title="shadcn/ui variables"
      about="The default stylesheet under Tailwind’s reset. It takes its colours and radius from the app’s theme."
    >
      <style>{theme}</style>
      <DataTableFilter {...filter} />
      <FilterBuilder {...filter} className="card padded" />
    </Page>
  )
}

export default { title: 'Styling' } satisfies Meta

export const Shadcn: StoryObj = { name: 'shadcn/ui and Tailwind', render: () => <Themed /> }
