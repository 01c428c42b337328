/**
 * A condition. Prisma drops an empty `OR` or `NOT` that is nested, which would let every row through,
 * so constants stay booleans and are worked out here.
 */
export type Where = boolean | Record<string, unknown>

function joined(key: 'AND' | 'OR', members: Where[], decisive: boolean): Where {
  if (members.includes(decisive)) return decisive
  const tests = members.filter((member) => typeof member !== 'boolean')
  return tests.length > 1 ? { [key]: tests } : (tests[0] ?? !decisive)
}

export const and = (...members: Where[]): Where => joined('AND', members, false)

export const or = (...members: Where[]): Where => joined('OR', members, true)

export const not = (test: Where): Where => (typeof test === 'boolean' ? !test : { NOT: test })

/** Whether a row that the relations lead to passes. A name that ends in `[]` leads to many. */
export function through(relations: readonly string[], test: Where): Where {
  return relations.reduceRight((inner: Where, name): Where => {
    if (inner === false) return false
    const where = inner === true ? {} : inner
    return name.endsWith('[]')
      ? { [name.slice(0, -2)]: { some: where } }
      : { [name]: { is: where } }
  }, test)
}
