/** `notIn`, `NOT_IN` and `not in` are one name. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '')
}
