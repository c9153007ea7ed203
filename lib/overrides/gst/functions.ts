import { afterSuccess, markInitialised, namespaceFunction, override } from '../../runtime'

const initCheck = namespaceFunction('Gst.init_check')

override('Gst.init', { around: ({ args }) => (initCheck(...args) as unknown[])[1] })
override('need Gst.init', { around: () => initCheck(null) })
override(
  'Gst.init_check',
  afterSuccess(() => {
    markInitialised('Gst')
  }),
)

// It would free what the values that await collection still use. The process's end frees it all.
override('Gst.deinit', { around: () => undefined })
