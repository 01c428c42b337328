import { type InferenceRequest, inferColumn } from './infer-column.js'

self.onmessage = ({ data }: MessageEvent<InferenceRequest>) => self.postMessage(inferColumn(data))
