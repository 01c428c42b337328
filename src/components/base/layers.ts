/** The modules of the opened layer. The shell reaches them only through these, and never by a plain import. */
import { onDemand } from './on-demand.js'

export type BarLayer = typeof import('../opened/bar-layer.js')

export const barLayer = /* @__PURE__ */ onDemand(() => import('../opened/bar-layer.js'))
