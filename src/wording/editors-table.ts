import * as de from '../../locales/de.json'
import * as en from '../../locales/en.json'
import * as fr from '../../locales/fr.json'
import * as nl from '../../locales/nl.json'
import * as zhCN from '../../locales/zh-CN.json'
import * as zhTW from '../../locales/zh-TW.json'
import type { Table } from './messages.js'

// Apart from the other tables, so that it loads with the editors.
export const editorsTable: Table<keyof typeof en.editors> = {
  section: 'editors',
  versions: [en.editors, fr.editors, de.editors, nl.editors, zhCN.editors, zhTW.editors],
}
