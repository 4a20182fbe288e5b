import rehypeSanitize from 'rehype-sanitize'
import rehypeYamd, {sanitizeSchema, transformerYamd} from 'rehype-yamd'
import type {ShikiTransformer} from 'shiki'
import {unified} from 'unified'

export const transformer: ShikiTransformer = transformerYamd({allow: ['class']})

unified().use(rehypeYamd, {stripTitle: true}).use(rehypeSanitize, sanitizeSchema)
// @ts-expect-error: not an option.
unified().use(rehypeYamd, {nothing: true})
