/** What `import 'node-gio'` adds to GDBus itself. */
import './guards'
import './holds'
import './invocations'
