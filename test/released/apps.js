// Which of a release's apps in e2e/consumers must run. To install and build one takes up to minutes,
// so one that a later version has unchanged runs only there.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { ROOT } from './trees.js'

/**
 * By folder: the start of its tests' titles, their file, and the pages whose samples it runs.
 * With `clues`, it runs only the samples that hold one.
 */
const APPS = {
  next: { title: 'Next.js:', spec: 'consumers', pages: ['README.md'] },
  vite: { title: 'Vite:', spec: 'consumers' },
  // The test of a git URL would install from the repository that it takes itself to be in.
  node: { title: 'plain Node, from the tarball:', spec: 'consumers' },
  jest: { title: 'Jest:', spec: 'jest', pages: ['docs/testing.md'] },
  types: { title: 'TypeScript 5:', spec: 'types' },
  themes: { title: 'Themes:', spec: 'themes' },
  drizzle: { title: 'Drizzle:', spec: 'drizzle' },
  routers: {
    title: 'React Router 7',
    spec: 'routers',
    pages: ['docs/url-state.md', 'docs/tanstack-table.md'],
    clues: /resetKeys|\/\/ version 8/,
  },
}
// It holds our own unit tests, which change whenever a result is corrected.
const NO_APP = 'react-18'

function appsOf(tree) {
  const names = readdirSync(tree.path('e2e/consumers')).filter(
    (name) => name !== NO_APP && existsSync(tree.path(`e2e/consumers/${name}/package.json`)),
  )
  const unknown = names.find((name) => !Object.hasOwn(APPS, name))
  if (unknown) throw new Error(`${tree.version} has the app "${unknown}". Add it to APPS.`)
  return names
}

const SIZE_CHECK = /await expectFirstLoad\(.*?\}\)\n/gs
const SAMPLE = /^```[jt]sx?\n.*?^```/gms

/** A spec without its size checks, and without the tests that install another app. */
const stepsOf = (name, spec) =>
  spec
    .replace(SIZE_CHECK, '')
    .split(/\n\n(?=\S)/)
    .filter((block) => !block.includes("install('") || block.includes(`install('${name}'`))

/** All that the app and its tests are made of. */
function sourceOf(name, { commit, path, read }) {
  const { spec, pages = [], clues = /./ } = APPS[name]
  const list = commit ? ['ls-tree', '-r', '--name-only', commit] : ['ls-files']
  const files = execFileSync('git', [...list, `e2e/consumers/${name}/`], { cwd: ROOT })
  const textOf = (file) => (existsSync(path(file)) ? read(file) : '')
  return JSON.stringify([
    `${files}`.match(/.+/g)?.map((file) => [file, textOf(file)]),
    stepsOf(name, textOf(`e2e/consumers/${spec}.spec.ts`)),
    pages.map((page) =>
      textOf(page)
        .match(SAMPLE)
        ?.filter((sample) => clues.test(sample)),
    ),
  ])
}

/** The release's apps that none of `others` has as they were. */
export const ownApps = (tree, others) =>
  appsOf(tree)
    .filter((name) => !tree.appsInNext?.includes(name))
    .filter((name) => others.every((other) => sourceOf(name, other) !== sourceOf(name, tree)))

export const titlesOf = (names) => names.map((name) => APPS[name].title).join('|')

/** A release's size was no promise, and today's has limits of its own. */
export function removeSizeChecks({ path }) {
  const names = ['addNextPages', 'buildVitePages', 'expectFirstLoad']
  const code = names.map((name) => `export function ${name}() {}\n`).join('')
  writeFileSync(path('e2e/consumers/first-load.ts'), code)
}
