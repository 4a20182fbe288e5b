import type {Processor} from 'unified'
import {findMdxCompiler} from 'yamd-feature'

/** Whether the tree becomes JSX. The MDX compiler reads `.md` files without MDX's syntax, but still makes JSX of them. */
export function usesMdx(processor: Processor): boolean {
  const extensions = processor.data('fromMarkdownExtensions')?.flat() ?? []
  return extensions.some(({enter}) => enter?.mdxJsxFlowTag) || findMdxCompiler(processor.attachers) !== -1
}
