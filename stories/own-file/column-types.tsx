import type { ColumnDataType } from 'filterbar'
import type { ReactElement } from 'react'
import type { Correction } from './infer-column.js'
import type { TableColumn } from './settle-column.js'

const TYPE_NAMES = {
  text: 'Text',
  option: 'Option',
  multiOption: 'List',
  number: 'Number',
  numberRange: 'Range',
  date: 'Date',
  dateTime: 'Date and time',
  time: 'Time',
  boolean: 'Yes or no',
}

export interface ColumnsProps {
  columns: readonly TableColumn[]
  onCorrect(heading: string, correction: Correction): void
}

export function ColumnTypes({ columns, onCorrect }: ColumnsProps): ReactElement {
  return (
    <section className="card column-types" aria-label="Column types">
      <h2>Column types</h2>
      <ul>
        {columns.map(({ heading, config, holdsRows, correction }) => (
          <li key={heading}>
            <span title={heading}>{heading}</span>
            <select
              aria-label={`Type of ${heading}`}
              value={correction.type ?? config?.type ?? ''}
              onChange={({ currentTarget: { value } }) => {
                // Related rows are what the guess gives, wherever the cells allow them.
                const type = value === 'related' ? undefined : (value as ColumnDataType)
                onCorrect(heading, { ...correction, type })
              }}
            >
              {!config && <option value="">No filter</option>}
              {holdsRows && <option value="related">Related rows</option>}
              {Object.entries(TYPE_NAMES).map(([type, name]) => (
                <option key={type} value={type}>
                  {name}
                </option>
              ))}
            </select>
          </li>
        ))}
      </ul>
    </section>
  )
}
