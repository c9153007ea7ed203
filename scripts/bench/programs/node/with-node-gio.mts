import 'node-gio'
import './alone.mjs'
