// All that rendering a file needs. The build bundles this module, as loading its four hundred files one by one would
// take most of a run. Import these from here, not from their packages.

export {isRecord, unsafeSchemeOf, walk} from 'mdast-util-yamd-shared'
export {default as rehypeStringify} from 'rehype-stringify'
export {default as rehypeYamd} from 'rehype-yamd'
export {default as remarkGfm} from 'remark-gfm'
export {default as remarkParse} from 'remark-parse'
export {default as remarkRehype} from 'remark-rehype'
export {default as remarkYamd} from 'remark-yamd'
export {unified} from 'unified'
export {EXIT, visit} from 'unist-util-visit'
export {VFile} from 'vfile'
