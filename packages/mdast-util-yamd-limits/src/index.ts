export {isUnparsed, type Limits, limitsOption, type Unparsed, withDefaults, withinLimits} from './limits.js'
export {nestingExtensions, nestingFromMarkdown} from './nesting.js'
