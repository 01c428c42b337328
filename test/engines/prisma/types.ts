// Compiled and never run: what an app writes must fit the generated types with no cast.
import { toPrisma } from 'filterbar/prisma'
import { type Prisma, type PrismaClient, Stage } from './.cache/client/client'

declare const prisma: PrismaClient

const where = toPrisma([], [], { fields: { stage: { storage: { enum: Stage } } } })

export const forItems: Prisma.ItemWhereInput = where
export const forTickets: Prisma.TicketWhereInput = where
export const rows: { id: number }[] = await prisma.item.findMany({ where, select: { id: true } })
export const total: number = await prisma.item.count({ where: { ...where, urgent: true } })
export const nested = await prisma.item.findMany({ where: { AND: [where, { urgent: true }] } })

// @ts-expect-error It is not `any`.
export const text: string = where
