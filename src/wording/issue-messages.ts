import * as de from '../../locales/de.json'
import * as fr from '../../locales/fr.json'
import * as nl from '../../locales/nl.json'
import * as zhCN from '../../locales/zh-CN.json'
import * as zhTW from '../../locales/zh-TW.json'
import type { FilterMessages } from './messages.js'

/** Issues are rare and their messages long, so these load on demand. An issue has its English already. */
export const ISSUE_MESSAGES: Record<string, FilterMessages | undefined> = {
  fr: { issues: fr.issues, inputIssues: fr.inputIssues },
  de: { issues: de.issues, inputIssues: de.inputIssues },
  nl: { issues: nl.issues, inputIssues: nl.inputIssues },
  'zh-Hans': { issues: zhCN.issues, inputIssues: zhCN.inputIssues },
  'zh-Hant': { issues: zhTW.issues, inputIssues: zhTW.inputIssues },
}
