import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** What system packages are for: building the addons, running them, TLS, or a session bus. */
export type Purpose = 'build' | 'run' | 'tls' | 'bus'

/** One command for each package manager. */
export interface InstallCommands {
  apt: string
  dnf: string
  pacman: string
}

const TABLE = join(__dirname, '..', '..', 'scripts', 'setup', 'system-packages.txt')

/** The commands that install the packages of a purpose, from the table that the set-up reads. */
export function installCommands(purpose: Purpose): InstallCommands {
  const rows = readFileSync(TABLE, 'utf8')
    .split('\n')
    .map((line) => line.split(/\s+/))
    .filter((row) => row[0] === purpose)
  const column = (index: number): string =>
    rows.flatMap((row) => (row[index] === '-' ? [] : [row[index]])).join(' ')

  return {
    apt: `sudo apt install ${column(1)}`,
    dnf: `sudo dnf install ${column(2)}`,
    pacman: `sudo pacman -S --needed ${column(3)}`,
  }
}
