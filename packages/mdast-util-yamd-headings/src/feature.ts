import type {Heading} from 'mdast'
import {attributesFeature, isAllowedKey, notAllowed} from 'mdast-util-yamd-attributes/internal'
import {boolean, callable, type Feature, feature, integer, oneOf, string} from 'yamd-feature'
import {type Headings, type HeadingsOptions, resolveNodes} from './headings.js'
import {idCommentFromMarkdown, mayHaveIdComment, withIdComment} from './id-comment.js'
import type {TocOptions} from './toc.js'
import {tocLineSyntax} from './toc-list.js'
import {mayHavePlaceholder, tocFromMarkdown, tocToMarkdown} from './toc-syntax.js'

export const tocFeature: Feature<TocOptions> = {
  option: feature({
    position: oneOf('placeholder', 'top', 'before-headings'),
    placeholder: string,
    className: string,
    ordered: boolean,
    minDepth: integer(1, 6),
    maxDepth: integer(1, 6),
    normalize: oneOf('relative', 'flat', 'as-is')
  }),
  extensions: (options) => ({
    syntax: tocLineSyntax,
    fromMarkdown: tocFromMarkdown(options),
    mayOccur: (text) => mayHavePlaceholder(text, options)
  }),
  writer: {toMarkdown: tocToMarkdown}
}

/** What only a flavor sets. */
export interface FlavoredHeadings {
  /** Whether a comment can give an id. */
  idComments?: boolean
}

export const headingsFeature: Feature<HeadingsOptions> = {
  option: feature({
    auto: boolean,
    style: oneOf('github', 'python', 'vitepress', 'pandoc'),
    bareComment: boolean,
    separator: string,
    slugify: callable,
    prefix: string,
    level: integer(1, 6)
  }),
  extensions: (options: HeadingsOptions & FlavoredHeadings) =>
    options.idComments === false
      ? undefined
      : {fromMarkdown: idCommentFromMarkdown(options), mayOccur: (text) => mayHaveIdComment(text, options)},
  derive({tree, nodes, file, report, frontmatter, optionsOf}, options): undefined {
    const {matter, placeOf} = frontmatter ?? {}
    // With this feature off there is still a title, and contents of the ids that were written.
    const own = options ?? {auto: false, matter: {title: matter?.title}, report: undefined}
    const mayBeId = (id: string, {position}: Heading): boolean => {
      const isAllowed = isAllowedKey('id', optionsOf(attributesFeature))
      if (!isAllowed) report(notAllowed(`The id \`${id}\``, position))
      return isAllowed
    }
    publish(
      file.data,
      resolveNodes(tree, nodes, {matter, report, placeOf, mayBeId, toc: optionsOf(tocFeature), ...own})
    )
    // For `stripTitle`, which sees only the rendered levels.
    const shifted = tree.children.find((node) => node.type === 'heading' && node.depth === 1 && node.data?.hName)
    if (shifted) file.data.yamdTitleOffset = shifted.position?.start.offset
  },
  writer: {beforeWriting: withIdComment}
}

/** What we last put in each file's data, so that a second run can tell it from what others put there. */
const published = new WeakMap<object, Headings>()

function publish(data: Record<string, unknown>, headings: Headings): undefined {
  for (const key of ['title', 'toc'] as const) {
    const isOthers = data[key] !== undefined && data[key] !== published.get(data)?.[key]
    if (!isOthers && headings[key] !== undefined) data[key] = headings[key]
  }
  published.set(data, headings)
}
