// Writes llms.txt: the README's summary and contents, with the first sentence of each page.
import { readFileSync, writeFileSync } from 'node:fs'

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n')

/** The title, and the paragraph after it as one line with no links. */
function headOf(text) {
  const [title, paragraph] = text.split('\n\n')
  const about = paragraph.replaceAll('\n', ' ').replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
  return { title: title.replace('# ', ''), about }
}

function entryFor(path) {
  const { title, about } = headOf(read(path))
  const [firstSentence] = about.split(/(?<=\.) (?=[A-Z`])/)
  return `- [${title}](${path}): ${firstSentence}`
}

const readme = read('README.md')
const [, contents] = /^## Manual\n(.*?)^## /ms.exec(readme)
const sections = [...contents.matchAll(/^\| (.+?) +\|(.*\]\(docs\/.*)/gm)].map(
  ([, name, links]) => {
    const paths = [...links.matchAll(/\]\((docs\/[\w-]+\.md)\)/g)].map(([, path]) => path)
    return `## ${name}\n\n${paths.map(entryFor).join('\n')}`
  },
)
const { title, about } = headOf(readme)
const start =
  'The links lead to Markdown files in this package. Start with [the README](README.md).'
writeFileSync('llms.txt', `${[`# ${title}`, `> ${about}`, start, ...sections].join('\n\n')}\n`)
