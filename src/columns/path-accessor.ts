type Reader = (owner: unknown) => unknown

/** Getters of a class count, but a row has no `constructor` column unless it says so. */
export function propertyReader(key: string): Reader {
  const read: Reader = (owner) => (owner as Record<string, unknown> | undefined)?.[key]
  return key in Object.prototype
    ? (owner) => (Object.hasOwn(Object(owner), key) ? read(owner) : undefined)
    : read
}

export function keysAccessor(keys: readonly string[]): Reader {
  const steps = keys.map(propertyReader)
  return (row) => steps.reduce((owner, step) => step(owner), row)
}

/** Reads the key `path`, or failing that, follows its dots. */
export function pathAccessor(path: string): Reader {
  const whole = propertyReader(path)
  if (!path.includes('.')) return whole
  const nested = keysAccessor(path.split('.'))
  return (row) => whole(row) ?? nested(row)
}

/** The type at a dotted path, or `never`. It walks the path, so a row may refer to itself. */
export type PathValue<TRow, TPath extends string> = TRow extends null | undefined
  ? never
  : TPath extends keyof TRow
    ? TRow[TPath]
    : TPath extends `${infer THead}.${infer TRest}`
      ? THead extends keyof TRow
        ? PathValue<TRow[THead], TRest>
        : never
      : never
