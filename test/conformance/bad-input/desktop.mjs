// A desktop for the sweeps that leads nowhere: Xvfb, and a session bus that knows no services. The
// root set-up has moved the home folders, and named a system bus that does not exist.
import { startTestBus } from 'node-gio/testing'
import { useDisplay } from '../../support/displays.mjs'

const VARIABLES = {
  // A library logs criticals about an instance that lacks its parts. That ends no user's program.
  G_DEBUG: undefined,
  // Freed memory is overwritten, so that its use crashes at once.
  G_SLICE: 'always-malloc',
  GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0:glibc.malloc.perturb=165',
  // No graphics card, sound card, camera or drive is opened, and no plug-in scanner is started.
  GDK_DEBUG: 'gl-disable',
  GDK_DISABLE: 'gl,vulkan',
  GDK_GL: 'disable',
  GIO_USE_VOLUME_MONITOR: 'unix',
  GST_PLUGIN_PATH_1_0: '',
  GST_PLUGIN_SYSTEM_PATH_1_0: '',
  GST_REGISTRY_FORK: 'no',
  GTK_IM_MODULE: 'gtk-im-context-simple',
  GTK_MEDIA: 'none',
}

/** While the tests of the current `describe` run, the result's `env` leads a program there. */
export function useDesktop() {
  const display = useDisplay('x11')
  const desktop = { env: undefined }
  let bus
  before(async () => {
    bus = await startTestBus({ setEnvironment: false })
    desktop.env = { ...display.env, ...VARIABLES, DBUS_SESSION_BUS_ADDRESS: bus.address }
  })
  after(() => bus?.close())
  return desktop
}
