export {addClasses, classesOf, propertiesOf} from './properties.js'
export {appendLine, appendMerging, shift, trimEnd} from './text.js'
export {touch} from './touch.js'
export {flatten, type Placed, walk} from './walk.js'
