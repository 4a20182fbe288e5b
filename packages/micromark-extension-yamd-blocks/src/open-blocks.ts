import type {BlockLine, Marker} from './grammar.js'

/** Counts the blocks that are open, by marker. It does not know their quotes and items, so the tree has the last word. */
export class OpenBlocks {
  readonly #counts = new Map<Marker, number>()

  get any(): boolean {
    return [...this.#counts.values()].some((count) => count > 0)
  }

  hasOpened(marker: Marker | undefined): boolean {
    return marker !== undefined && this.#counts.has(marker)
  }

  isClosedBy({role, marker}: BlockLine): boolean {
    return (role === 'close' || role === 'toggle') && marker !== undefined && (this.#counts.get(marker) ?? 0) > 0
  }

  add(line: BlockLine): undefined {
    const step = this.isClosedBy(line) ? -1 : line.role === 'close' ? 0 : 1
    if (line.marker && step !== 0) this.#counts.set(line.marker, (this.#counts.get(line.marker) ?? 0) + step)
  }
}
