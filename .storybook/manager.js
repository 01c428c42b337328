import { addons } from 'storybook/manager-api'

addons.setConfig({ layout: { showPanel: false }, layoutCustomisations: { showPanel: () => false } })
