// For the other packages of remark-yamd. Not part of the public API.

export {frontmatterFeature, frontmatterWriter, type MatterOptions} from './feature.js'
export {opensFrontmatter} from './scan.js'
