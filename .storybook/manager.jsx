// biome-ignore lint/correctness/noUnusedImports: the manager's JSX is compiled to React.createElement
import React from 'react'
import { addons, types } from 'storybook/manager-api'
import { SourcePanel } from './source-panel.jsx'

const SOURCE = 'filterbar/source'

addons.register('filterbar', () =>
  addons.add(SOURCE, {
    type: types.PANEL,
    title: 'Source',
    render: ({ active }) => (active ? <SourcePanel /> : null),
  }),
)

addons.setConfig({
  selectedPanel: SOURCE,
  layout: { bottomPanelHeight: 220 },
  layoutCustomisations: {
    showPanel: ({ storyId }, isShown) =>
      isShown && !/^(start-here|guides|reference)--/.test(storyId),
  },
})
