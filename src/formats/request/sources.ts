import { isFields, isPlainObject } from '../../model/fields.js'
import { checkSize, type FilterLimits } from '../limits.js'
import { looksLikeJSON } from '../read-json.js'
import { type Bytes, chunksOf, isBytes, parseBody, textOf } from './body.js'

// Each kind of request is known by its shape, so that no framework has to be imported.

/** Node's `IncomingMessage`. */
interface NodeStream {
  readableDidRead: boolean
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Bytes | string>
}

/** Node's own, Express's, or Fastify's, which keeps Node's as `raw`. */
interface NodeRequest {
  url: string
  headers: Record<string, unknown>
  body?: unknown
  raw?: unknown
}

interface HonoRequest {
  raw: Request
  text(): Promise<string>
  formData(): Promise<FormData>
}

function isWebRequest(source: unknown): source is Request {
  return isFields(source) && typeof source.clone === 'function' && typeof source.method === 'string'
}

function isHonoRequest(source: unknown): source is HonoRequest {
  return isFields(source) && isWebRequest(source.raw) && typeof source.text === 'function'
}

function isNodeRequest(source: unknown): source is NodeRequest {
  if (!isFields(source) || typeof source.url !== 'string' || !isFields(source.headers)) return false
  const stream = source.raw ?? source
  return isFields(stream) && typeof stream.iterator === 'function'
}

/** A `URL`, or Next.js's own kind. */
function isUrl(source: unknown): source is URL {
  return isFields(source) && source.searchParams instanceof URLSearchParams && 'href' in source
}

const isFormType = (type: unknown): boolean => `${type}`.includes('x-www-form-urlencoded')

const parametersIn = (url: string): URLSearchParams =>
  new URLSearchParams(/\?([^#]*)/.exec(url)?.[1])

function alreadyRead(): Error {
  return new Error('filterbar: the request body was already read. Pass the parsed body instead.')
}

/** Reads a copy, so that the route can still read the body. */
async function webBody(request: Request, limits: FilterLimits): Promise<unknown> {
  if (request.bodyUsed) throw alreadyRead()
  const text = request.body ? await textOf(chunksOf(request.clone().body!), limits) : ''
  return parseBody(text, isFormType(request.headers.get('content-type')), limits)
}

/** Hono remembers a body that the route has read through it. */
async function honoBody(request: HonoRequest, limits: FilterLimits): Promise<unknown> {
  if (!request.raw.bodyUsed) return webBody(request.raw, limits)
  if (isFormType(request.raw.headers.get('content-type'))) return request.formData()
  return parseBody(await textOf([await request.text()], limits), false, limits)
}

async function nodeBody(request: NodeRequest, limits: FilterLimits): Promise<unknown> {
  const { body, headers } = request
  const stream = (request.raw ?? request) as NodeStream
  const parse = async (chunks: Parameters<typeof textOf>[0]): Promise<unknown> =>
    parseBody(await textOf(chunks, limits), isFormType(headers['content-type']), limits)
  if (typeof body === 'string' || isBytes(body)) return parse([body])
  // Express 4 leaves `{}` where no parser took the body.
  const isUnset = body === undefined || (isPlainObject(body) && Object.keys(body).length === 0)
  const wasSent = Number(headers['content-length']) > 0 || 'transfer-encoding' in headers
  if (!isUnset || !wasSent) return body
  // The socket must outlive a body that is too long, to carry the refusal.
  if (!stream.readableDidRead) return parse(stream.iterator({ destroyOnReturn: false }))
  if (body === undefined) throw alreadyRead()
  return body
}

/** Text may be a URL, a form or a body, besides being the filter itself. */
function fromText(text: string, key: string, limits: FilterLimits): unknown {
  checkSize(text, limits)
  if (looksLikeJSON(text)) {
    const value = parseBody(text, false, limits)
    return isFields(value) && Object.hasOwn(value, key) ? value : text
  }
  const parameters = text.includes('?') ? parametersIn(text) : new URLSearchParams(text)
  return parameters.has(key) && !/[\s"]/.test(text) ? parameters : text
}

function checkClass(source: object, key: string): void {
  // A class that declares the key, as a validated DTO does, is a parsed body.
  if (Object.hasOwn(source, key)) return
  throw new TypeError(
    `filterbar: readFilterRequest cannot read a ${source.constructor?.name}. Pass the request, its URL or its parsed body.`,
  )
}

/**
 * The places in which a source may have its fields, the body before the URL. Each is parameters,
 * a parsed body, or the filter itself.
 */
export async function partsOf(
  source: unknown,
  key: string,
  limits: FilterLimits,
): Promise<unknown[]> {
  if (isWebRequest(source)) return [await webBody(source, limits), parametersIn(source.url)]
  if (isHonoRequest(source)) return [await honoBody(source, limits), parametersIn(source.raw.url)]
  if (isNodeRequest(source)) return [await nodeBody(source, limits), parametersIn(source.url)]
  if (isUrl(source)) return [source.searchParams]
  if (source instanceof URLSearchParams || source instanceof FormData) return [source]
  if (isBytes(source)) {
    const text = await textOf([source], limits)
    return [parseBody(text, /^[^\s=]+=\S*\s*$/.test(text), limits)]
  }
  if (typeof source === 'string') return [fromText(source, key, limits)]
  if (isFields(source) && !isPlainObject(source)) checkClass(source, key)
  return [source]
}
