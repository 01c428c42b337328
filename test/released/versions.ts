import { join } from 'node:path'
import { ROOT, readReleased, released } from './release.js'

export const { exports: releasedExports } = JSON.parse(readReleased('package.json'))

/** The release's entry points that hold code, such as `filterbar/sql`. */
export const entryPoints = Object.keys(releasedExports)
  .filter((path) => releasedExports[path].default?.endsWith('.js'))
  .map((path) => `filterbar${path.slice(1)}`)

async function load(folder: string) {
  const { default: manifest } = await import(join(folder, 'package.json'))
  const modules = entryPoints.map(async (name) => {
    const file = manifest.exports[name.replace('filterbar', '.')]?.default
    return [name, file ? await import(join(folder, file)) : {}]
  })
  return Object.fromEntries(await Promise.all(modules))
}

/** Each version's built modules, by the names of those entry points. */
export const release = await load(released())
export const today = await load(ROOT)
