import { Gio } from 'node-gio'

const file = Gio.File.newForPath('notes.txt')
const [contents] = await file.loadContentsAsync()
console.log(contents.toString('utf8'))

// @ts-expect-error If the declarations had decayed to `any`, this would compile.
export const size: number = contents
