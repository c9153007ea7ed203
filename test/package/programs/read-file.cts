import { Gio } from 'node-gio'

async function main(): Promise<void> {
  const [contents] = await Gio.File.newForPath('notes.txt').loadContentsAsync()
  console.log(contents.toString('utf8'))
}

void main()

// @ts-expect-error If the declarations had decayed to `any`, this would compile.
export const path: number = Gio.File.newForPath('notes.txt').getPath()
