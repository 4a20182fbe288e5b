import {readFrontmatter} from 'mdast-util-yamd-frontmatter'
import {addExport} from '../features/add-export.js'
import type {Tools} from './derive.js'

export const tools: Tools = {addExport, readFrontmatter}
