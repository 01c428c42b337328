import { checkout, trees } from './trees.js'

/** A tree, with its built `modules` by the names of its entry points, such as `filterbar/sql`. */
async function load(tree) {
  const modules = Object.entries(JSON.parse(tree.read('package.json')).exports)
    .filter(([, target]) => target.default?.endsWith('.js'))
    .map(async ([path, target]) => [
      `filterbar${path.slice(1)}`,
      await import(tree.path(target.default)),
    ])
  return { ...tree, modules: Object.fromEntries(await Promise.all(modules)) }
}

export const releases = await Promise.all(trees.map(load))
export const { modules: today } = await load(checkout)
