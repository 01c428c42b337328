import * as tanstack from '@tanstack/react-router'
import 'filterbar/styles.css'
import { NuqsAdapter as ReactRouterAdapter } from 'nuqs/adapters/react-router/v7'
import { NuqsAdapter as TanStackAdapter } from 'nuqs/adapters/tanstack-router'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { createBrowserRouter, RouterProvider } from 'react-router'
import { pages } from './pages.jsx'

const main = document.querySelector('main')

/** It hydrates, so the hook starts in UTC as it does after a server's render. */
function startReactRouter() {
  const router = createBrowserRouter(
    Object.entries(pages).map(([name, Component]) => ({
      path: `/react-router/${name}`,
      Component,
    })),
  )
  const app = (
    <ReactRouterAdapter>
      <RouterProvider router={router} />
    </ReactRouterAdapter>
  )
  main.innerHTML = renderToString(app)
  hydrateRoot(main, app)
}

function startTanStackRouter() {
  const root = tanstack.createRootRoute({
    component: () => (
      <TanStackAdapter>
        <tanstack.Outlet />
      </TanStackAdapter>
    ),
  })
  const routes = Object.entries(pages).map(([name, component]) =>
    tanstack.createRoute({
      getParentRoute: () => root,
      path: `/tanstack-router/${name}`,
      component,
    }),
  )
  const router = tanstack.createRouter({ routeTree: root.addChildren(routes) })
  createRoot(main).render(<tanstack.RouterProvider router={router} />)
}

if (location.pathname.startsWith('/react-router')) startReactRouter()
else startTanStackRouter()
