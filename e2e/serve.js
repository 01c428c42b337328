import { preview } from 'vite'

// To compress megabytes for each page would take longer than to send them.
const uncompressed = {
  name: 'uncompressed',
  configurePreviewServer({ middlewares }) {
    middlewares.use((request, _, next) => {
      delete request.headers['accept-encoding']
      next()
    })
  },
}

/** Serves built pages on a free port. The workers read its address from the environment. */
export async function serve(outDir) {
  const server = await preview({
    configFile: false,
    plugins: [uncompressed],
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  })
  process.env.E2E_URL = `http://127.0.0.1:${server.httpServer.address().port}`
  return () => server.close()
}

export default () => serve('.cache/pages')
