import assert from 'node:assert/strict'
import { outputOfGst } from '../overrides/gst/programs.mjs'
import { useDisplay } from '../support/displays.mjs'

describe("GStreamer's threads", () => {
  const display = useDisplay('x11')

  it('get their work done on the main thread while a GTK sink changes state', async () => {
    const lines = await outputOfGst(
      `const Gtk = loadNamespace('Gtk', '3.0')
      Gtk.init(null)
      const pipeline = launch('videotestsrc ! videoconvert ! gtksink')
      for (const state of [PLAYING, NULL]) {
        pipeline.setState(state)
        console.log(pipeline.getState(FOREVER)[1] === state)
      }
      await pipeline.setStateAsync(PLAYING)
      await pipeline.setStateAsync(NULL)`,
      { env: display.env },
    )
    assert.deepEqual(lines, ['true', 'true'])
  })

  it('are served through many starts, seeks and stops of branches that all call back', async () => {
    await outputOfGst(`
      const branch = (name) => 't. ! queue name=q' + name + ' ! appsink name=' + name + ' emit-signals=true sync=false '
      for (let round = 0; round < 150; round++) {
        const pipeline = launch('videotestsrc ! video/x-raw,width=16,height=16 ! tee name=t ' + ['a', 'b', 'c'].map(branch).join(''))
        let samples = 0
        for (const name of ['a', 'b', 'c']) {
          const sink = pipeline.getByName(name)
          sink.on('new-sample', () => {
            sink.pullSample()?.[Symbol.dispose]()
            return (samples++, Gst.FlowReturn.OK)
          })
          probe(pipeline, 'q' + name, (pad) => pad.peerQueryPosition(Gst.Format.TIME))
        }
        await pipeline[round % 2 ? 'setState' : 'setStateAsync'](PLAYING)
        pipeline.getState(FOREVER)
        while (samples < round % 7) await setImmediate()
        pipeline.seekSimple(Gst.Format.TIME, Gst.SeekFlags.FLUSH, 0)
        if (round % 10 === 0) gc()
        await pipeline[round % 3 ? 'setState' : 'setStateAsync'](NULL)
      }`)
  })

  it('are served for longer than the five seconds after which others give up', async () => {
    const lines = await outputOfGst(`
      const pipeline = launch('videotestsrc is-live=true num-buffers=200 ! fakesink name=out')
      let buffers = 0
      probe(pipeline, 'out', () => buffers++)
      pipeline.setState(PLAYING)
      pipeline.getBus().timedPopFiltered(FOREVER, Gst.MessageType.EOS)
      pipeline.setState(NULL)
      console.log(buffers)`)
    assert.deepEqual(lines, ['200'])
  })
})
