import type {FromYamdOptions} from 'mdast-util-yamd'
import type {VFile} from 'vfile'
import {features} from '../features/index.js'
import type {Settings} from './settings.js'

export function isYamd(file: VFile | undefined, {dialect}: Settings): boolean {
  return (dialect ?? file?.extname?.slice(1).toLowerCase()) === 'yamd'
}

/** The features that YAMD's reader and writer have too. */
export function yamdSyntax({optionsOf}: Settings): Pick<FromYamdOptions, 'attributes' | 'toc'> {
  return {attributes: optionsOf(features.attributes) ?? false, toc: optionsOf(features.toc) ?? false}
}
