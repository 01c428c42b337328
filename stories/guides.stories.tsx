import type { Meta, StoryObj } from '@storybook/react-vite'
import { ManualPage } from './site/manual-page.js'

type Story = StoryObj<typeof ManualPage>

export default { title: 'Guides', component: ManualPage } satisfies Meta<typeof ManualPage>

export const Bar: Story = { name: 'The bar', args: { page: 'bar' } }
export const TanstackTable: Story = { name: 'TanStack Table', args: { page: 'tanstack-table' } }
export const UrlState: Story = { name: 'The URL', args: { page: 'url-state' } }
export const YourOwnLook: Story = { name: 'Your own look', args: { page: 'your-own-look' } }
export const ServerTable: Story = { name: 'A server table', args: { page: 'server-table' } }
export const Drizzle: Story = { name: 'Drizzle', args: { page: 'drizzle' } }
export const Relations: Story = { name: 'Related rows', args: { page: 'relations' } }
