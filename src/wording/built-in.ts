import * as de from '../../locales/de.json'
import * as en from '../../locales/en.json'
import * as fr from '../../locales/fr.json'
import * as nl from '../../locales/nl.json'
import * as zhCN from '../../locales/zh-CN.json'
import * as zhTW from '../../locales/zh-TW.json'
import type { Table } from './messages.js'

/** In the order of each table below. */
export const LANGUAGES = ['en', 'fr', 'de', 'nl', 'zh-Hans', 'zh-Hant']

// A table for each section, so that an app ships only the strings of the components that it uses.
export const barTable: Table<keyof typeof en.bar> = {
  section: 'bar',
  versions: [en.bar, fr.bar, de.bar, nl.bar, zhCN.bar, zhTW.bar],
}
export const sentenceTable: Table<keyof typeof en.sentence> = {
  section: 'sentence',
  versions: [en.sentence, fr.sentence, de.sentence, nl.sentence, zhCN.sentence, zhTW.sentence],
}
export const operatorsTable: Table<keyof typeof en.operators> = {
  section: 'operators',
  versions: [
    en.operators,
    fr.operators,
    de.operators,
    nl.operators,
    zhCN.operators,
    zhTW.operators,
  ],
}
/** The three messages of `editors` that show before an editor has loaded. A test holds this copy to the files. */
export const earlyEditorsTable: Table<'choose' | 'loading' | 'search'> = {
  section: 'editors',
  versions: [
    { choose: 'Choose…', loading: 'Loading…', search: 'Search…' },
    { choose: 'Choisir…', loading: 'Chargement…', search: 'Rechercher…' },
    { choose: 'Auswählen…', loading: 'Wird geladen…', search: 'Suchen…' },
    { choose: 'Kiezen…', loading: 'Laden…', search: 'Zoeken…' },
    { choose: '选择…', loading: '加载中…', search: '搜索…' },
    { choose: '選擇…', loading: '載入中…', search: '搜尋…' },
  ],
}
export const searchTable: Table<keyof typeof en.search> = {
  section: 'search',
  versions: [en.search, fr.search, de.search, nl.search, zhCN.search, zhTW.search],
}
/** The two messages of `views` that are on its button. A test holds this copy to the files. */
export const earlyViewsTable: Table<'views' | 'modified'> = {
  section: 'views',
  versions: [
    { views: 'Views', modified: 'Modified' },
    { views: 'Vues', modified: 'Modifiée' },
    { views: 'Ansichten', modified: 'Geändert' },
    { views: 'Weergaven', modified: 'Gewijzigd' },
    { views: '视图', modified: '已修改' },
    { views: '檢視', modified: '已修改' },
  ],
}
export const geoTable: Table<keyof typeof en.geo> = {
  section: 'geo',
  versions: [en.geo, fr.geo, de.geo, nl.geo, zhCN.geo, zhTW.geo],
}
