/** The parts of a builder of nested groups, for markup of your own. */
export * as Builder from './components/builder/index.js'
export { type TokenApi, useToken } from './components/parts/use-token.js'
