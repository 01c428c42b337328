'use client'

import { type ReactElement, useEffect, useState } from 'react'
import type { ColumnEditorProps } from '../../columns/config.js'
import { isPoint } from '../../extensions/geo/geometry.js'
import { Problem } from '../../model/problem.js'
import { useLatest } from '../../react/use-latest.js'
import { readMachineNumber, withoutText } from '../../values/number.js'
import { readNumberText } from '../../values/typed/number.js'
import { plainText } from '../../values/typed/plain-text.js'
import { geoTable } from '../../wording/built-in.js'
import { searchLabels } from '../base/search-labels.js'
import { useUi } from '../context/filter-ui.js'
import { useWords } from '../context/words.js'
import { useEditorProps } from './editor-context.js'
import { useValueDraft, type ValueEditorProps } from './fields.js'
import { FieldGroup } from './pieces.js'
import { useDraft } from './use-draft.js'
import { valueFields } from './value-fields.js'

/** A place that people can choose by name. */
export interface GeoPlace {
  label: string
  lat: number
  lng: number
}

/** The props of `GeoEditor`. */
export interface GeoEditorProps {
  /** Places to choose from, or a function that looks them up, such as a geocoder. */
  places?:
    | readonly GeoPlace[]
    | ((search: string, options: { signal: AbortSignal }) => Promise<readonly GeoPlace[]>)
}

const SUGGESTED_PLACES = 5
const DEFAULT_KILOMETRES = '10'

function coordinatesIn(text: string): number[] | undefined {
  const numbers = plainText(text)
    .split(/\s*[,;]\s*|\s+/)
    .map((part) => withoutText(readMachineNumber(part)))
  return numbers.length === 2 && isPoint(numbers[0], numbers[1]) ? (numbers as number[]) : undefined
}

function usePlaces(places: GeoEditorProps['places'] = [], search: string): readonly GeoPlace[] {
  const { debounce } = useUi()
  const [found, setFound] = useState<{ search: string; places: readonly GeoPlace[] }>()
  const latest = useLatest(places)
  useEffect(() => {
    const lookUp = latest.current
    if (typeof lookUp !== 'function' || !search) return undefined
    const controller = new AbortController()
    const { signal } = controller
    const timer = setTimeout(async () => {
      // Coordinates can still be typed when the look-up fails.
      const matches = await lookUp(search, { signal }).catch(() => [])
      if (!signal.aborted) setFound({ search, places: matches })
    }, debounce)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
  }, [search, debounce, latest])
  return (
    typeof places === 'function'
      ? found?.search === search
        ? found.places
        : []
      : searchLabels(places, search)
  ).slice(0, SUGGESTED_PLACES)
}

function PlaceAndRadius({ places, ...props }: GeoEditorProps & ValueEditorProps): ReactElement {
  const { wording } = useWords()
  const say = wording.from(geoTable)
  const { column, condition } = props.target
  const [lat, lng, metres] = condition.values
  const [hasLocationFailed, setLocationFailed] = useState(false)
  const committed =
    lat === undefined
      ? ['', DEFAULT_KILOMETRES]
      : [`${lat}, ${lng}`, wording.number(Number(metres) / 1000, { useGrouping: false })]

  const draft = useDraft(props, committed, ([place = '', radius = '']) => {
    const point = coordinatesIn(place)
    const kilometres = withoutText(readNumberText(radius, wording.locale))
    const params = { column: column.displayName, value: radius }
    if (!place.trim()) return { ...condition, operator: props.operator.name, values: [] }
    if (!point) return new Problem('customValue', { ...params, detail: say('noSuchPlace') })
    if (typeof kilometres !== 'number' || kilometres < 0) return new Problem('notNumber', params)
    return {
      ...condition,
      operator: props.operator.name,
      values: [...point, Math.round(kilometres * 1000)],
    }
  })
  const [place = '', radius = ''] = draft.texts
  const latestDraft = useLatest(draft)
  const choose = (point: Omit<GeoPlace, 'label'>): void =>
    latestDraft.current.setTexts([`${point.lat}, ${point.lng}`, latestDraft.current.texts[1]!])
  const locate = (): void =>
    navigator.geolocation.getCurrentPosition(
      // Rounded to about a hundred metres, since it may end up in a link.
      ({ coords }) =>
        choose({
          lat: Number(coords.latitude.toFixed(3)),
          lng: Number(coords.longitude.toFixed(3)),
        }),
      () => setLocationFailed(true),
    )
  const hasPoint = coordinatesIn(place) !== undefined
  const suggestions = usePlaces(places, hasPoint ? '' : place.trim())

  return (
    <>
      <FieldGroup
        draft={{
          ...draft,
          error: suggestions.length > 0 && !hasPoint ? undefined : draft.error,
        }}
      >
        {(fieldProps) => (
          <>
            <span data-filterbar="field" data-arity="list">
              <input
                {...fieldProps}
                data-filterbar="input"
                data-autofocus="keyboard"
                aria-label={say('place')}
                placeholder={places ? say('placeHint') : '48.857, 2.352'}
                value={place}
                onChange={(event) => draft.setTexts([event.target.value, radius])}
              />
            </span>
            <span data-filterbar="field" data-arity="list">
              <span data-filterbar="unit">{say('radius')}</span>
              <input
                {...fieldProps}
                data-filterbar="input"
                inputMode="decimal"
                aria-label={say('radius')}
                value={radius}
                onChange={(event) => draft.setTexts([place, event.target.value])}
              />
              <span data-filterbar="unit">
                {wording
                  .number(2, { style: 'unit', unit: 'kilometer' })
                  .replace(/[\p{Nd}\s]/gu, '')}
              </span>
            </span>
          </>
        )}
      </FieldGroup>
      <div data-filterbar="quick-choices">
        {suggestions.map((suggestion) => (
          <button
            type="button"
            data-filterbar="quick-choice"
            key={`${suggestion.lat},${suggestion.lng}`}
            aria-pressed={suggestion.lat === lat && suggestion.lng === lng}
            onClick={() => choose(suggestion)}
          >
            {suggestion.label}
          </button>
        ))}
        {window.isSecureContext && (
          <button type="button" data-filterbar="quick-choice" onClick={locate}>
            {say('useMyLocation')}
          </button>
        )}
      </div>
      {hasLocationFailed && (
        <div data-filterbar="error" role="alert">
          {say('locationFailed')}
        </div>
      )}
    </>
  )
}

function Corners(props: ValueEditorProps): ReactElement {
  const { draft, inputs } = valueFields({
    draft: useValueDraft(props),
    operator: props.operator,
    label: props.target.column.displayName,
  })
  return <FieldGroup draft={draft}>{inputs}</FieldGroup>
}

/**
 * The editor of a geo column: a place and a radius, or the corners of a box or polygon.
 *
 * @example
 * col.custom(geo).id('location').editor(() => <GeoEditor places={cities} />)
 */
export function GeoEditor({ places }: GeoEditorProps & Partial<ColumnEditorProps>): ReactElement {
  const props = useEditorProps()
  return props.operator.json.endsWith('near') ? (
    <PlaceAndRadius {...props} places={places} />
  ) : (
    <Corners {...props} />
  )
}
