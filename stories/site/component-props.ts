import * as filterbar from 'filterbar'
import { type PropList, readProps } from './read-props.js'

const sources = Object.values(
  import.meta.glob<string>(['../../src/{components,react}/**/*.{ts,tsx}', '!**/*.test.*'], {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
)

const OTHER_CAPITALS = ['Filter', 'FilterError']

export const sharedProps: PropList = readProps('Filter', sources)

/** Each component that the package exports. */
export const componentProps: [name: string, list: PropList][] = Object.keys(filterbar)
  .filter((name) => /^[A-Z]/.test(name) && !OTHER_CAPITALS.includes(name))
  .sort()
  .map((name) => [name, readProps(name, sources)])
