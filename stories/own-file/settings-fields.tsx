import type { ReactElement } from 'react'
import { ENCODINGS } from './read/decode.js'
import type { ReadSettings } from './read/table.js'

const SEPARATORS = {
  ',': 'Comma',
  ';': 'Semicolon',
  '\t': 'Tab',
  '|': 'Bar',
  ' ': 'Space',
  '': 'None',
}
const HEADER_LINES = Object.fromEntries(
  Array.from({ length: 51 }, (_, line) => [line, line === 0 ? 'None' : `Line ${line}`]),
)

interface FieldProps {
  label: string
  value: string
  names: Record<string, string>
  onChange(value: string): void
}

function Field({ label, value, names, onChange }: FieldProps): ReactElement {
  return (
    <label>
      {label}
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {Object.entries({ ...names, [value]: names[value] ?? value }).map(([key, name]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
    </label>
  )
}

interface SettingsFieldsProps {
  settings: ReadSettings
  onChange(change: ReadSettings): void
}

/** Shows how the file was read, and lets each guess be corrected. */
export function SettingsFields({ settings, onChange }: SettingsFieldsProps): ReactElement {
  return (
    <div className="read-settings">
      {settings.encoding !== undefined && (
        <Field
          label="Encoding"
          value={settings.encoding}
          names={ENCODINGS}
          onChange={(encoding) => onChange({ encoding })}
        />
      )}
      {settings.separator !== undefined && (
        <Field
          label="Separator"
          value={settings.separator}
          names={SEPARATORS}
          onChange={(separator) => onChange({ separator })}
        />
      )}
      {settings.headerLine !== undefined && (
        <Field
          label="Header"
          value={`${settings.headerLine}`}
          names={HEADER_LINES}
          onChange={(line) => onChange({ headerLine: Number(line) })}
        />
      )}
    </div>
  )
}
