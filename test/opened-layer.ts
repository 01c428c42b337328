// Import this in a test that opens a popover and looks into it at once, as a page can once it was idle.
import { barLayer } from '../src/components/base/layers'

await barLayer.load()
