export { AddAnother, Back, Columns, Editor, Pages } from './menu-pages.js'
