export {type Options, rehypeYamd as default} from './plugin.js'
export {sanitizeSchema} from './schema.js'
export {strictSanitizeSchema} from './strict-schema.js'
export {type TransformerOptions, transformerYamd} from './transformer.js'
