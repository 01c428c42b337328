// Shows one story, at the address that it has in Storybook, without Storybook's megabyte of code.
import { createRoot } from 'react-dom/client'
import preview from '../../.storybook/preview.jsx'

const files = import.meta.glob('../../stories/*.stories.tsx')
const search = new URLSearchParams(location.search)

/** Such as `size:2000;interval:50`. */
const argsInUrl = (search.get('args')?.split(';') ?? [])
  .map((pair) => pair.split(':'))
  .map(([name, value]) => [name, JSON.parse(value)])

async function show(id) {
  if (!Object.hasOwn(STORIES, id)) throw new Error(`There is no story "${id}".`)
  const { file, name } = STORIES[id]
  const { default: meta, [name]: story } = await files[`../../stories/${file}`]()
  const args = { ...meta.args, ...story.args, ...Object.fromEntries(argsInUrl) }
  const render = story.render ?? meta.render ?? ((props) => <meta.component {...props} />)
  const loaded = {}
  for (const load of story.loaders ?? []) Object.assign(loaded, await load())
  const [decorate] = preview.decorators
  createRoot(document.querySelector('#root')).render(
    decorate(() => render(args, { loaded }), {
      globals: preview.initialGlobals,
      parameters: { ...meta.parameters, ...story.parameters },
    }),
  )
}

show(search.get('id'))
