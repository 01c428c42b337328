import {
  type FilterContext,
  type FilterSettings,
  localeOf,
  localeTag,
} from '../../values/context.js'
import { weekStartOf } from '../../values/week-start.js'
import { runtimeTimeZone } from '../../values/zone.js'

/** The context with its defaults filled in. */
export function settingsFrom({
  now,
  timeZone,
  weekStartsOn,
  locale,
  variables,
}: FilterContext): FilterSettings {
  const tag = locale && localeTag(locale)
  return {
    timeZone: timeZone ?? runtimeTimeZone(),
    weekStartsOn: weekStartsOn ?? (tag ? weekStartOf(localeOf(tag)) : 1),
    ...(tag && { locale: tag }),
    ...(variables && { variables }),
    ...(now !== undefined && { now }),
  }
}
