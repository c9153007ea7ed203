export type * from './properties.js'
export type * from './signals.js'
export type * from './values.js'
export type * from './variant.js'
