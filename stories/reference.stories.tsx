import type { Meta, StoryObj } from '@storybook/react-vite'
import { ManualPage } from './site/manual-page.js'

type Story = StoryObj<typeof ManualPage>

export default { title: 'Reference', component: ManualPage } satisfies Meta<typeof ManualPage>

export const Columns: Story = { name: 'Columns', args: { page: 'columns' } }
export const Hook: Story = { name: 'The hook', args: { page: 'hook' } }
export const RealData: Story = { name: 'Real data', args: { page: 'real-data' } }
export const RelationsReference: Story = {
  name: 'Relations',
  args: { page: 'relations-reference' },
}
export const Locks: Story = { name: 'Locked filters', args: { page: 'locks' } }
export const IntegrationsReference: Story = {
  name: 'TanStack Table and URL',
  args: { page: 'integrations-reference' },
}
export const Extending: Story = { name: 'Extending', args: { page: 'extending' } }
export const Components: Story = { name: 'Components', args: { page: 'components' } }
export const AroundTheTable: Story = {
  name: 'Headers, cells and a sidebar',
  args: { page: 'around-the-table' },
}
export const Typing: Story = { name: 'Typing and pasting', args: { page: 'typing' } }
export const Ask: Story = { name: 'Sentences for a model', args: { page: 'ask' } }
export const Languages: Story = { name: 'Languages', args: { page: 'languages' } }
export const Accessibility: Story = { name: 'Accessibility', args: { page: 'accessibility' } }
export const Testing: Story = { name: 'Testing', args: { page: 'testing' } }
export const Headless: Story = { name: 'The bar’s parts', args: { page: 'headless' } }
export const Parts: Story = { name: 'Editor and menu parts', args: { page: 'parts' } }
export const BuilderAndPanelParts: Story = {
  name: 'Builder and panel parts',
  args: { page: 'builder-and-panel-parts' },
}
export const Shadcn: Story = { name: 'shadcn/ui', args: { page: 'shadcn' } }
export const YourOwnControls: Story = {
  name: 'Your own controls',
  args: { page: 'your-own-controls' },
}
export const ServerTableReference: Story = {
  name: 'Server tables',
  args: { page: 'server-table-reference' },
}
export const AdminTable: Story = {
  name: 'Sums, export and bulk actions',
  args: { page: 'admin-table' },
}
export const Servers: Story = { name: 'SQL and requests', args: { page: 'servers' } }
export const Clickhouse: Story = { name: 'ClickHouse', args: { page: 'clickhouse' } }
export const Elasticsearch: Story = { name: 'Elasticsearch', args: { page: 'elasticsearch' } }
export const Mongodb: Story = { name: 'MongoDB', args: { page: 'mongodb' } }
export const Prisma: Story = { name: 'Prisma', args: { page: 'prisma' } }
export const Operators: Story = { name: 'Operators', args: { page: 'operators' } }
export const Formats: Story = { name: 'Formats', args: { page: 'formats' } }
export const Reading: Story = { name: 'Reading filters', args: { page: 'reading' } }
export const FiltersInCode: Story = { name: 'Filters in code', args: { page: 'filters-in-code' } }
export const Typescript: Story = { name: 'TypeScript', args: { page: 'typescript' } }
export const Limits: Story = { name: 'Limits', args: { page: 'limits' } }
export const Performance: Story = { name: 'Performance', args: { page: 'performance' } }
export const Upgrading: Story = { name: 'Upgrading', args: { page: 'upgrading' } }
export const MovingFromBazzaUi: Story = {
  name: 'Moving from bazza/ui',
  args: { page: 'moving-from-bazza-ui' },
}
export const Architecture: Story = { name: 'Architecture', args: { page: 'architecture' } }
