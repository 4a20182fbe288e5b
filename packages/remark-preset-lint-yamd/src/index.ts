export {recommended as default, strict} from './presets.js'
