import { outputOf } from '../../support/output-of.mjs'
import { temporaryFolder } from '../../support/temporary-folder.mjs'

const PRELUDE = `import assert from 'node:assert/strict'
  import { setImmediate, setTimeout } from 'node:timers/promises'
  import { GLib, Gio, loadNamespace } from 'node-gio'
  const Gst = loadNamespace('Gst', '1.0')
  Gst.init(null)
  const { NULL, READY, PAUSED, PLAYING } = Gst.State
  const FOREVER = 2n ** 64n - 1n
  const launch = (description) => Gst.parseLaunch(description)
  /** Has a streaming thread call back for each buffer that reaches the element. */
  const probe = (pipeline, name, callback = () => {}) =>
    pipeline.getByName(name).getStaticPad('sink').addProbe(Gst.PadProbeType.BUFFER, (pad) => {
      callback(pad)
      return Gst.PadProbeReturn.OK
    })
`

let registry

/** As `outputOf`, for a program that has GStreamer loaded. GstApp is too, unless `app` is false. */
export function outputOfGst(source, { app = true, env } = {}) {
  registry ??= `${temporaryFolder()}/registry`
  const more = app ? `const GstApp = loadNamespace('GstApp', '1.0')\n` : ''
  return outputOf(PRELUDE + more + source, { env: { GST_REGISTRY: registry, ...env } })
}
