export {type Headings, type HeadingsOptions, resolveHeadings} from './headings.js'
export type {OutlineEntry} from './outline.js'
export type {TocOptions} from './toc.js'
export {isPlaceholder, type TableOfContents, tocFromMarkdown, tocToMarkdown} from './toc-syntax.js'
