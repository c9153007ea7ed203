/** What `import 'node-gio'` adds to Gio's streams and their like. */
import './disposal'
import './iteration'
import './subprocess-pipe'
