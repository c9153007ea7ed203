/**
 * Made by the build: a function that runs each `<namespace>/<Type>.ts`, `<Type>/index.ts` and
 * `functions.ts` of this folder. Such a file may use the namespaces only inside its functions, since
 * it runs while its type is being made. The folders in lower case hold code that types share.
 */
export declare const loaders: ReadonlyMap<string, () => unknown>
