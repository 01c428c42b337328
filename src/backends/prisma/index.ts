export { foldText } from '../../values/fold.js'
export type { PrismaField, PrismaOptions } from './options.js'
export { type PrismaWhere, toPrisma } from './to-prisma.js'
