// A thread that is not served gives up with an uncaught error, so no test needs a clock.
import assert from 'node:assert/strict'
import { outputOfGst } from './programs.mjs'

describe('a GStreamer call that waits', () => {
  it('serves a new-sample handler while the pipeline is paused, sought in, set up and stopped', async () => {
    await outputOfGst(`
      const pipeline = launch('videotestsrc ! appsink name=out emit-signals=true sync=false drop=true max-buffers=1')
      const sink = pipeline.getByName('out')
      let samples = 0
      sink.on('new-sample', () => (samples++, Gst.FlowReturn.OK))
      const flush = () => Gst.Event.newSeek(1, Gst.Format.TIME, Gst.SeekFlags.FLUSH, 1, 0, 0, 0)
      for (const act of [
        () => pipeline.setState(PAUSED),
        () => assert.ok(pipeline.seekSimple(Gst.Format.TIME, Gst.SeekFlags.FLUSH, 0)),
        () => assert.ok(pipeline.sendEvent(flush())),
        () => assert.ok(pipeline.queryPosition(Gst.Format.TIME)[0]),
        () => sink.setProperty('async', true),
        () => pipeline.setState(NULL),
      ]) {
        pipeline.setState(PLAYING)
        for (const before = samples; samples < before + 2; ) await setImmediate()
        // The next sample arrives meanwhile.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30)
        act()
      }`)
  })

  it('serves probes and pad-added in getState, bus pops and poll', async () => {
    const lines = await outputOfGst(`
      for (const wait of ['timedPopFiltered', 'poll']) {
        const pipeline = launch('audiotestsrc num-buffers=5 ! decodebin name=decoder fakesink name=out')
        let buffers = 0
        probe(pipeline, 'out', () => buffers++)
        pipeline.getByName('decoder').on('pad-added', (pad) => {
          pad.link(pipeline.getByName('out').getStaticPad('sink'))
        })
        pipeline.setState(PLAYING)
        assert.equal(pipeline.getState(FOREVER)[1], PLAYING)
        const args = [FOREVER, Gst.MessageType.EOS]
        const { type } = pipeline.getBus()[wait](...(wait === 'poll' ? args.reverse() : args))
        console.log(type === Gst.MessageType.EOS, buffers)
        pipeline.setState(NULL)
      }`)
    assert.deepEqual(lines, ['true 5', 'true 5'])
  })

  for (const [how, app, pull, push] of [
    ['methods', true, 'sink.pullSample()', 'source.pushBuffer(buffer)'],
    ['action signals', false, "sink.emit('pull-sample')", "source.emit('push-buffer', buffer)"],
  ]) {
    it(`serves the threads behind a full appsrc and an empty appsink, through ${how}`, async () => {
      const lines = await outputOfGst(
        `const pipeline = launch('appsrc name=in block=true max-bytes=1 ! appsink name=out sync=false')
        const [source, sink] = ['in', 'out'].map((name) => pipeline.getByName(name))
        probe(pipeline, 'out')
        pipeline.setState(PLAYING)
        for (let size = 1; size <= 5; size++) {
          const buffer = Gst.Buffer.newAllocate(null, size, null)
          ${push}
        }
        for (let count = 0; count < 5; count++) console.log(Number(${pull}.getBuffer().getSize()))
        pipeline.setState(NULL)`,
        { app },
      )
      assert.deepEqual(lines, ['1', '2', '3', '4', '5'])
    })
  }

  it('serves the thread that a pad is stopped with', async () => {
    await outputOfGst(`
      for (const stop of [(pad) => pad.stopTask(), (pad) => pad.pauseTask(), (pad) => pad.setActive(false)]) {
        const pipeline = launch('fakesrc name=in ! fakesink name=out')
        let count = 0
        probe(pipeline, 'out', () => count++)
        pipeline.setState(PLAYING)
        while (count < 3) await setImmediate()
        assert.ok(stop(pipeline.getByName('in').getStaticPad('src')))
        pipeline.setState(NULL)
      }`)
  })

  it("runs no timer, promise job, source or callback of Gio's threads", async () => {
    const lines = await outputOfGst(`
      const ran = []
      class Source extends Gio.InputStream { virtual_readFn() { ran.push('thread'); return 0 } }
      const gzip = Gio.ZlibCompressor.new(Gio.ZlibCompressorFormat.GZIP, 1)
      const reading = Gio.ConverterInputStream.new(new Source(), gzip).readBytesAsync(9)
      const pipeline = launch('videotestsrc is-live=true num-buffers=5 ! fakesink name=out')
      probe(pipeline, 'out', () => {
        GLib.idleAdd(GLib.PRIORITY_DEFAULT, () => void ran.push('idle'))
        queueMicrotask(() => ran.push('job'))
        setTimeout(0).then(() => ran.push('timer'))
      })
      pipeline.setState(PLAYING)
      pipeline.getBus().timedPopFiltered(FOREVER, Gst.MessageType.EOS)
      pipeline.setState(NULL)
      console.log(ran.length)
      await reading
      await setTimeout(1)
      console.log([...new Set(ran)].sort().join())`)
    assert.deepEqual(lines, ['0', 'idle,job,thread,timer'])
  })

  it("takes the locks of a callback's own thread, as in C", async () => {
    const lines = await outputOfGst(`
      const pipeline = launch('fakesrc num-buffers=3 ! fakesink name=out')
      // A serialized event needs the stream lock, which the probe's thread holds.
      const event = () => Gst.Event.newCustom(Gst.EventType.CUSTOM_DOWNSTREAM, Gst.Structure.newEmpty('a'))
      probe(pipeline, 'out', (pad) => console.log(pad.sendEvent(event())))
      pipeline.getByName('out').setProperty('async', false)
      pipeline.setState(PLAYING)
      pipeline.getBus().timedPopFiltered(FOREVER, Gst.MessageType.EOS)
      pipeline.setState(NULL)

      class Logged extends Gst.Bin {
        virtual_changeState(change) {
          console.log(Gst.stateChangeGetName(change))
          return super.virtual_changeState(change)
        }
      }
      const bin = new Logged()
      bin.setState(READY)
      await bin.setStateAsync(NULL)`)
    assert.deepEqual(lines, ['true', 'true', 'true', 'NULL->READY', 'READY->NULL'])
  })

  it('lets a callback use the element whose lock its thread holds, and keeps what it adds', async () => {
    const lines = await outputOfGst(`
      const player = launch('playbin uri=file:///no/such/file')
      const bin = new Gst.Bin()
      player.on('source-setup', () => {
        console.log(player.getProperty('current-uri'))
        player.setProperty('video-sink', Gst.ElementFactory.make('fakesink', null))
        const child = Gst.ElementFactory.make('identity', 'child')
        child.on('notify::silent', () => console.log('notified'))
        bin.add(child)
      })
      player.setState(PLAYING)
      player.setState(NULL)
      gc()
      bin.getByName('child').setProperty('silent', false)`)
    assert.deepEqual(lines, ['file:///no/such/file', 'notified'])
  })

  it('reports what a served callback throws, and throws for a failed precondition', async () => {
    const lines = await outputOfGst(`
      process.on('uncaughtException', (error) => console.log(error.message))
      const pipeline = launch('fakesrc num-buffers=1 ! fakesink name=out signal-handoffs=true')
      const sink = pipeline.getByName('out')
      sink.on('handoff', () => { throw new Error('from the handler') })
      pipeline.setState(PLAYING)
      pipeline.getBus().timedPopFiltered(FOREVER, Gst.MessageType.EOS)
      pipeline.setState(NULL)
      console.log('stopped')
      const pad = sink.getStaticPad('sink')
      assert.throws(() => pad.push(Gst.Buffer.new()), /GST_PAD_IS_SRC/)
      await assert.rejects(pad.pushAsync(Gst.Buffer.new()), /pushAsync.*GST_PAD_IS_SRC/)`)
    assert.deepEqual(lines, ['stopped', 'from the handler'])
  })

  it('is refused where a streaming thread would wait for itself', async () => {
    const lines = await outputOfGst(`
      const pipeline = launch('videotestsrc ! appsink name=out emit-signals=true')
      const other = launch('fakesrc ! fakesink')
      other.setState(PAUSED)
      pipeline.getBus().addSignalWatch()
      await new Promise((resolve) => {
        pipeline.getByName('out').once('new-sample', () => {
          assert.throws(() => pipeline.setState(NULL), /new-sample to return; use .*setStateAsync/)
          assert.throws(() => pipeline.setState(PAUSED), /setStateAsync/)
          assert.throws(() => pipeline.seekSimple(Gst.Format.TIME, Gst.SeekFlags.FLUSH, 0), /Async/)
          assert.ok(pipeline.getByName('out').pullSample())
          other.setState(NULL)
          resolve(pipeline.setStateAsync(NULL))
          return Gst.FlowReturn.OK
        })
        pipeline.setState(PLAYING)
      })
      pipeline.getBus().removeSignalWatch()
      console.log(pipeline.getState(0)[1] === NULL)`)
    assert.deepEqual(lines, ['true'])
  })
})

describe('the awaited form of a GStreamer call', () => {
  it('lets Node.js go on, and keeps the order of pushes and of state changes', async () => {
    await outputOfGst(`
      const pipeline = launch('appsrc name=in block=true max-bytes=1 ! appsink name=out sync=false')
      const [source, sink] = ['in', 'out'].map((name) => pipeline.getByName(name))
      await Promise.all([PLAYING, NULL, PLAYING].map((state) => pipeline.setStateAsync(state)))
      const first = sink.pullSampleAsync()
      await setImmediate()
      const sizes = Array.from({ length: 50 }, (_, index) => index + 1)
      for (const size of sizes) source.pushBufferAsync(Gst.Buffer.newAllocate(null, size, null))
      source.endOfStreamAsync()
      gc()
      const pulled = []
      for (let sample = await first; sample; sample = await sink.pullSampleAsync(new AbortController().signal))
        pulled.push(Number(sample.getBuffer().getSize()))
      assert.deepEqual(pulled, sizes)
      assert.equal(await pipeline.setStateAsync(NULL), Gst.StateChangeReturn.SUCCESS)`)
  })

  it('ends on an abort or a timeout, and rejects wrong arguments', async () => {
    await outputOfGst(`
      const pipeline = launch('appsrc ! appsink name=out')
      const [sink, bus] = [pipeline.getByName('out'), pipeline.getBus()]
      pipeline.setState(PLAYING)
      for (const wait of [
        (signal) => sink.pullSampleAsync(signal),
        (signal) => sink.pullPrerollAsync(signal),
        (signal) => sink.tryPullSampleAsync(FOREVER, signal),
        (signal) => pipeline.getStateAsync(FOREVER, signal),
        (signal) => bus.timedPopFilteredAsync(FOREVER, Gst.MessageType.EOS, signal),
        (signal) => Gst.Promise.new().waitAsync(signal),
      ]) {
        const controller = new AbortController()
        const waiting = wait(controller.signal)
        controller.abort('why')
        await assert.rejects(waiting, { name: 'AbortError', cause: 'why' })
        await assert.rejects(wait(controller.signal), { name: 'AbortError' })
        await assert.rejects(wait(1), /"signal" must be an AbortSignal/)
      }
      const { signal } = new AbortController()
      assert.equal(await sink.tryPullSampleAsync(120e6, signal), null)
      assert.equal((await pipeline.getStateAsync(0, signal))[0], Gst.StateChangeReturn.ASYNC)
      await assert.rejects(pipeline.setStateAsync('x'), /setStateAsync: argument "state"/)
      await assert.rejects(pipeline.setStateAsync(NULL, signal), /takes no AbortSignal/)
      pipeline.setState(NULL)`)
  })

  it('reads a bus with for await, and leaves what it has not given', async () => {
    const lines = await outputOfGst(`
      const bus = Gst.Bus.new()
      const post = (name) => bus.post(Gst.Message.newApplication(null, Gst.Structure.newEmpty(name)))
      setTimeout(1, null, { ref: false }).then(() => ['a', 'b', 'c'].forEach(post))
      for await (const message of bus) {
        console.log(message.getStructure().getName())
        if (message.hasName('b')) break
      }
      console.log(bus.pop().getStructure().getName())
      post('d')
      bus.post(Gst.Message.newEos(null))
      const controller = new AbortController()
      await assert.rejects(async () => {
        for await (const { type } of bus.messages({ types: Gst.MessageType.EOS, signal: controller.signal })) {
          console.log(Gst.messageTypeGetName(type))
          setImmediate().then(() => controller.abort())
        }
      }, { name: 'AbortError' })`)
    assert.deepEqual(lines, ['a', 'b', 'c', 'eos'])
  })
})

describe('a playing pipeline', () => {
  it('is not collected until it is stopped, nor is a playing element that leaves it', async () => {
    await outputOfGst(`
      const collect = async () => { for (let i = 0; i < 4; i++) await setTimeout(1), gc() }
      const start = () => {
        const pipeline = launch('videotestsrc is-live=true ! fakesink name=out  identity name=spare')
        const spare = pipeline.getByName('spare')
        probe(pipeline, 'out')
        pipeline.setState(PLAYING)
        pipeline.remove(spare)
        return [new WeakRef(pipeline), new WeakRef(spare)]
      }
      const references = start()
      await collect()
      references.forEach((each) => each.deref().setState(NULL))
      await collect()
      assert.deepEqual(references.map((each) => each.deref()), [undefined, undefined])`)
  })

  for (const [how, ending] of Object.entries({
    'by itself': '',
    'by process.exit(), with a call pending':
      'pipeline.getBus().timedPopFilteredAsync(FOREVER, 1); process.exit()',
    'from a served callback': `probe(pipeline, 'out', () => process.exit()); pipeline.getBus().timedPopFiltered(FOREVER, 1)`,
    'with a stop in an exit listener': `process.on('exit', () => pipeline.setState(NULL))`,
  })) {
    it(`lets the process end ${how}`, async () => {
      await outputOfGst(`
        const pipeline = launch('videotestsrc ! queue ! fakesink name=out')
        probe(pipeline, 'out')
        pipeline.setState(PLAYING)
        pipeline.getState(FOREVER)
        ${ending}`)
    })
  }
})
