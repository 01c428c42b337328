export { type TokenApi, useToken } from './components/parts/use-token.js'
