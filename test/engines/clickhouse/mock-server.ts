import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

async function fieldsOf(request) {
  const fields = [...new URL(request.url, 'http://mock').searchParams]
  const body = new Response(await buffer(request), { headers: request.headers })
  const isMultipart = request.headers['content-type']?.startsWith('multipart')
  return [...fields, ...(isMultipart ? await body.formData() : [['query', await body.text()]])]
}

/**
 * chdb cannot listen, so this stands for the HTTP interface. It holds a request to the engine's own
 * limits, and passes each parameter on in the text that the client wrote.
 */
export async function startMockServer({ query, session }) {
  const limit = (name) => Number(query(`SELECT getSetting('${name}') AS value`)[0].value)

  function answer(url, fields) {
    if (url.length > limit('http_max_uri_size')) throw new Error('The URL is too long')
    if (fields.length > limit('http_max_fields')) throw new Error('Too many fields')
    const params = fields.filter(([name]) => name.startsWith('param_'))
    if (params.some(([, text]) => Buffer.byteLength(text) > limit('http_max_field_value_size')))
      throw new Error('A field is too long')
    const settings = fields.filter(([name]) => name.startsWith('max_'))
    try {
      for (const [name, text] of [...settings, ...params])
        query(`SET ${name} = '${text.replace(/['\\]/g, '\\$&')}'`)
      const [, sql] = fields.find(([name]) => name === 'query')
      return session.query(sql, 'JSONEachRow')
    } finally {
      for (const [name] of settings) query(`SET ${name} = DEFAULT`)
    }
  }

  const server = createServer({ maxHeaderSize: 2 ** 24 }, async (request, response) => {
    try {
      response.end(answer(request.url, await fieldsOf(request)))
    } catch (error) {
      response.writeHead(500).end(error.message)
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() }
}
