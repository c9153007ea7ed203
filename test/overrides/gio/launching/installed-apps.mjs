import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryFolder } from '../../../support/temporary-folder.mjs'

/**
 * A data folder with the given desktop entries and no others. `env` makes a program see them, and
 * keeps its choices of default applications apart.
 */
export function installApps(entries) {
  const data = temporaryFolder()
  mkdirSync(join(data, 'applications'))
  for (const [id, lines] of Object.entries(entries)) {
    const text = ['[Desktop Entry]', 'Type=Application', ...lines, ''].join('\n')
    writeFileSync(join(data, 'applications', `${id}.desktop`), text)
  }
  return {
    XDG_DATA_DIRS: data,
    XDG_DATA_HOME: temporaryFolder(),
    XDG_CONFIG_HOME: temporaryFolder(),
  }
}

/** It prints to the stdout that it inherits, so a test that reads to the end has waited for it. */
export const NOTES = [
  'Name=Notes',
  'Keywords=jot;',
  'Exec=echo notes %U',
  'StartupNotify=true',
  'Actions=new;',
  '[Desktop Action new]',
  'Name=New Note',
  'Exec=echo new note',
]
