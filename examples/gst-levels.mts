// Decodes a sound with GStreamer, and prints how loud each tenth of a second is.
//
//   node --import tsx examples/gst-levels.mts [FILE]
import { loadNamespace } from 'node-gio'

const Gst = loadNamespace('Gst', '1.0')
const GstApp = loadNamespace('GstApp', '1.0')
Gst.init(null)

const RATE = 8000
const [file] = process.argv.slice(2)

const pipeline = Gst.parseLaunch(`
  ${file === undefined ? 'audiotestsrc num-buffers=22' : 'filesrc name=file ! decodebin'}
  ! audioconvert ! audioresample ! audio/x-raw,format=S16LE,channels=1,rate=${String(RATE)}
  ! appsink name=sink sync=false max-buffers=4`)
if (!(pipeline instanceof Gst.Pipeline)) throw new Error('Expected a pipeline')
const sink = pipeline.getByName('sink')
if (!(sink instanceof GstApp.AppSink)) throw new Error('Expected an appsink')
// The name is set apart from the description, where a space or a "!" would be syntax.
const source = pipeline.getByName('file')
if (source && file !== undefined) Gst.utilSetObjectArg(source, 'location', file)

const finished = new AbortController()

const printLevels = async (): Promise<void> => {
  let [count, peak] = [0, 0]
  for (let sample; (sample = await sink.pullSampleAsync(finished.signal));) {
    const buffer = sample.getBuffer()
    const bytes = buffer?.extractDup(0, buffer.getSize()) ?? Buffer.alloc(0)
    for (let offset = 0; offset < bytes.length; offset += 2) {
      peak = Math.max(peak, Math.abs(bytes.readInt16LE(offset)) / 2 ** 15)
      if (++count % (RATE / 10) !== 0) continue
      console.log(`${(count / RATE).toFixed(1)} s ${'#'.repeat(Math.round(peak * 40))}`)
      peak = 0
    }
  }
}

const watchBus = async (): Promise<void> => {
  const types = Gst.MessageType.EOS | Gst.MessageType.ERROR
  for await (const message of pipeline.getBus().messages({ types })) {
    if (message.type === Gst.MessageType.EOS) return
    const [error] = message.parseError()
    throw new Error(error?.message)
  }
}

try {
  await pipeline.setStateAsync(Gst.State.PLAYING)
  await Promise.all([watchBus(), printLevels()])
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
} finally {
  finished.abort()
  await pipeline.setStateAsync(Gst.State.NULL)
}
