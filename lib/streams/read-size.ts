export const CHUNK_SIZE = 64 * 1024
const LARGEST_CHUNK = 512 * 1024

/** How much to ask a stream for. A read may cost a trip to a thread, so full reads make it grow. */
export class ReadSize {
  readonly #least: number
  readonly #most: number
  #next: number

  /** A given size is kept. */
  constructor(fixed?: number) {
    this.#next = this.#least = Math.max(fixed ?? CHUNK_SIZE, 1)
    this.#most = fixed === undefined ? LARGEST_CHUNK : this.#least
  }

  get next(): number {
    return this.#next
  }

  learnFrom({ length }: Buffer): void {
    this.#next = length < this.#next ? this.#least : Math.min(2 * length, this.#most)
  }
}
