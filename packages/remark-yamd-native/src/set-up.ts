import type {ReadMarkdown, SetUp} from 'remark-yamd/internal'
import {sayItIsOff} from './notice.js'
import {createNativeReader} from './read.js'

/** What gives one processor the native reader. */
export function nativeSetUp(): SetUp & {parse: ReadMarkdown} {
  return {
    parse: createNativeReader(),
    onReady({parsesPlainly}): undefined {
      if (parsesPlainly) return
      sayItIsOff(
        'the native reader is off, as the parser is not known to be remark-parse: a plugin has wrapped or replaced it, or it is a minified copy'
      )
    }
  }
}
