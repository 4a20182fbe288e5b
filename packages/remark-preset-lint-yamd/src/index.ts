export {recommended as default, strict, strictWith} from './presets.js'
export type {Style} from './style.js'
