import { sourceAliases } from '../scripts/source-aliases.js'

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.stories.tsx'],
  staticDirs: [{ from: '../stories', to: '/source' }],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  typescript: { reactDocgen: false },
  viteFinal: (config) => ({
    ...config,
    resolve: { ...config.resolve, alias: sourceAliases },
    optimizeDeps: { ...config.optimizeDeps, exclude: ['@electric-sql/pglite'] },
  }),
}
