export {type FromYamdOptions, fromYamd} from './from-yamd.js'
export {type ToYamdOptions, toYamd} from './to-yamd.js'
