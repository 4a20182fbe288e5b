import type {Compiler} from 'unified'

/** remark-stringify makes a new function for each processor, so only its code tells. */
export function isRemarkStringify(compiler: Compiler | undefined): boolean {
  return String(compiler).includes('toMarkdownExtensions')
}
