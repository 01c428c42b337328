import { writeFileSync } from 'node:fs'

/** Lists every module that the page can load. */
const listModules = {
  name: 'list-modules',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds)
    writeFileSync('modules.txt', ids.join('\n').replaceAll(process.cwd(), ''))
  },
}

export default { plugins: [listModules] }
