import {markdownAttributes, mdxAttributes} from './injections.js'
import type {Grammar} from './types.js'
import {yamd} from './yamd.js'

/** TextMate grammars for Shiki's `langs`: the language `yamd`, and attribute lists in `markdown` and `mdx`. */
const grammars: Grammar[] = [yamd, markdownAttributes, mdxAttributes]

export default grammars
