export type { PagesProps } from './menu-pages.js'
export { AddAnother, Back, Columns, Editor, Pages } from './menu-pages.js'
