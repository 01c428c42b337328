import * as de from '../../locales/de.json'
import * as en from '../../locales/en.json'
import * as fr from '../../locales/fr.json'
import * as nl from '../../locales/nl.json'
import * as zhCN from '../../locales/zh-CN.json'
import * as zhTW from '../../locales/zh-TW.json'
import type { Table } from './messages.js'

// Apart from the other tables, so that it loads with the list of views.
export const viewsTable: Table<keyof typeof en.views> = {
  section: 'views',
  versions: [en.views, fr.views, de.views, nl.views, zhCN.views, zhTW.views],
}
