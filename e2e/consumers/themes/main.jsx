import { createRoot } from 'react-dom/client'
import { Toolbar } from './toolbar.jsx'

const { stylesheet, mui, attributes, style, inShadowRoot } = JSON.parse(
  new URLSearchParams(location.search).get('host') ?? '{}',
)

for (const [name, value] of Object.entries(attributes ?? {}))
  document.documentElement.setAttribute(name, value)
for (const [name, value] of Object.entries(style ?? {}))
  document.body.style.setProperty(name, value)

let container = document.getElementById('root')
if (inShadowRoot) {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync((await import('filterbar/styles.css?inline')).default)
  container = container.attachShadow({ mode: 'open' })
  container.adoptedStyleSheets = [sheet]
} else if (stylesheet === 'daisy') {
  // Here our stylesheet goes through Tailwind's compiler.
  await import('./daisy.css')
} else if (stylesheet === 'tailwind') {
  await import('./tailwind.css')
} else if (stylesheet === 'tailwind-layer') {
  await import('./tailwind-layer.css')
} else {
  await import('filterbar/styles.css')
}
if (stylesheet === 'vite')
  await import('./node_modules/create-vite/template-react-ts/src/index.css')

if (mui) {
  const { Mui } = await import('./mui.jsx')
  createRoot(container).render(
    <Mui {...mui}>
      <Toolbar />
    </Mui>,
  )
} else {
  createRoot(container).render(<Toolbar />)
}
