import { readdirSync, readFileSync } from 'node:fs'

const kebabCase = (text) => text.replace(/ |(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase()

function storiesIn(file) {
  const source = readFileSync(`stories/${file}`, 'utf8')
  const [, title] = /^export default \{\s+title: '(.+?)'/m.exec(source)
  return [...source.matchAll(/^export const (\w+)/gm)].map(([, name]) => [
    `${kebabCase(title)}--${kebabCase(name)}`,
    { file, name },
  ])
}

/** Each story's file and export, by its id. The site's test holds the ids to Storybook's own. */
export const stories = Object.fromEntries(
  readdirSync('stories')
    .filter((file) => file.endsWith('.stories.tsx'))
    .flatMap(storiesIn),
)

/** The manual's pages are all drawn by one component, so a few stand for the rest. */
export const distinctStories = Object.keys(stories).filter(
  (id) => !/^(guides|reference)--(?!(bar|operators|hook)$)/.test(id),
)
