import filterbarStyles from '../src/components/styles/index.css?inline'
import '../stories/support/page.css'

export default {
  globalTypes: {
    theme: {
      toolbar: {
        title: 'Theme',
        icon: 'contrast',
        items: ['system', 'light', 'dark'],
        dynamicTitle: true,
      },
    },
  },
  initialGlobals: { theme: 'system' },
  parameters: {
    layout: 'fullscreen',
    options: {
      storySort: {
        order: [
          'Start here',
          ['Introduction'],
          'Guides',
          'Examples',
          ['Wildlife strikes', 'Log viewer'],
          'Features',
          'Styling',
          'Reference',
        ],
      },
    },
  },
  decorators: [
    (Story, { globals, parameters }) => {
      document.documentElement.style.colorScheme =
        globals.theme === 'system' ? 'light dark' : globals.theme
      // Inline, so that it is really absent from the stories that go without it.
      return (
        <>
          {!parameters.unstyled && <style>{filterbarStyles}</style>}
          <Story />
        </>
      )
    },
  ],
}
