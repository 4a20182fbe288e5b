import type {} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface ParseContext {
    /**
     * The lines that open a block, by number. The extension for blocks fills it, and the one for attribute lists reads
     * more on such a line. `touchingFrom` is the offset of braces that touch the kind or the title's `]`.
     */
    yamdOpeningLines?: Map<number, {touchingFrom: number | undefined}>
  }
}
