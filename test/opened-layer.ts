// Import this in a test that opens a popover and looks into it at once, as a page can once it was idle.
import { barLayer, radixLayer } from '../src/components/base/layers'

await Promise.all([barLayer.load(), radixLayer.load()])
