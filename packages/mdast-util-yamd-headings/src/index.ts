export {type Headings, type HeadingsOptions, resolveHeadings} from './headings.js'
