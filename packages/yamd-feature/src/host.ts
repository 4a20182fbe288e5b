import type {Root} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Extension as Syntax} from 'micromark-util-types'
import type {VFile} from 'vfile'

/** Extensions for micromark and for mdast-util-from-markdown. Later ones are tried first. */
export interface Lists {
  syntax: Syntax[]
  fromMarkdown: (FromMarkdown[] | FromMarkdown)[]
}

/** What a reader is told of its surroundings. Each syntax that stands beside ours comes with its extensions. */
export interface Host {
  gfm?: Lists | undefined
  math?: Lists | undefined
  mdx?: Lists | undefined
  directives?: Lists | undefined
  /** Whether `:::kind` is ours though a parser of directives could read it, as nothing would render that directive. */
  leavesKind?: ((kind: string) => boolean) | undefined
  /** Whether the tree becomes JSX. The MDX compiler makes that of `.md` files too, without MDX's syntax. */
  jsx?: boolean | undefined
  /** Takes a step to run on the tree of `file` just before it becomes HTML. By default it runs at once. */
  defer?: ((step: (tree: Root) => undefined, file: VFile) => undefined) | undefined
  /** Whether the front matter is taken off before the text is read, so that an opening `---` is a rule. */
  takesFrontmatter?: boolean | undefined
}
