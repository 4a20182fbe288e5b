import type {Root} from 'mdast'
import type {Options} from 'remark-yamd'
import {attach, toSettings} from 'remark-yamd/internal'
import type {Processor, Transformer} from 'unified'
import {nativeSetUp} from './set-up.js'

export type {Options} from 'remark-yamd'

/** Stands in for `remarkYamd`. It has the same options and gives the same tree, with most of it from a native parser. */
export default function remarkYamdNative(this: Processor, options?: Readonly<Options> | null): Transformer<Root> {
  return attach(this, toSettings(options), nativeSetUp())
}
