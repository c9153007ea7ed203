import assert from 'node:assert/strict'
import { damagedInstall, needAbsentLibrary } from '../support/damaged-install.mjs'
import { runProgram } from '../support/run-program.mjs'

async function importError(damage) {
  const source = 'try { require(process.argv[2]) } catch (error) { console.log(error.message) }'
  const args = [damagedInstall(damage)]
  return (await runProgram(source, { type: 'commonjs', args })).stdout
}

describe('importing a damaged installation', () => {
  it('says how to build our addon when it is absent', async () => {
    const message = await importError({ addon: () => null })
    assert.match(message, /addon of node-gio is not built.*\n +npm rebuild node-gtk node-gio/)
  })

  it("says how to build node-gtk's addon when it is absent", async () => {
    const message = await importError({ nodeGtkIsBuilt: false })
    assert.match(message, /addon of node-gtk is not built.*\n +npm rebuild node-gtk node-gio/)
  })

  it("gives the loader's reason when the addon is not one for this system", async () => {
    const message = await importError({ addon: () => Buffer.alloc(4096) })
    assert.match(message, /does not load \(.*node_gio\.node.*\).*\n +npm rebuild/)
  })

  it('names a missing library and the packages that hold it', async () => {
    const message = await importError({ addon: needAbsentLibrary })
    assert.match(message, /libgirepository-0\.0\.so\.0 is missing/)
    assert.match(message, /apt install libgirepository-1\.0-1 .*\n.*dnf install .*\n.*pacman -S/)
  })
})
