export * from './disposable'
export * from './misuse'
export * from './nearest-name'
export * from './options'
