import { startCluster } from './cluster.js'

/** With OPENSEARCH_NODES already set, as `startCluster` lists them, those are used and left running. */
export default async function setup() {
  if (process.env.OPENSEARCH_NODES) return undefined
  const { nodes, stop } = await startCluster(3)
  process.env.OPENSEARCH_NODES = JSON.stringify(nodes)
  return stop
}
