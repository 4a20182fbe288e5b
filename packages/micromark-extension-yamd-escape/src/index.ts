import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import {brokenRuns} from './broken-runs.js'
import {stringEscape, textEscape} from './escape.js'
import {escapedHost} from './escaped-host.js'

declare module 'micromark-util-types' {
  interface Token {
    /** On a `characterEscape` that CommonMark does not have: the kind of content that it was found in. */
    _strictEscape?: 'string' | 'text'
  }
}

/** Makes micromark read a backslash before any character as an escape. Add it after GFM's extension. */
export function strictEscape(): Extension {
  return {
    text: {
      [codes.backslash]: textEscape,
      [codes.asterisk]: brokenRuns,
      [codes.underscore]: brokenRuns,
      [codes.lowercaseH]: escapedHost,
      [codes.uppercaseH]: escapedHost,
      [codes.lowercaseW]: escapedHost,
      [codes.uppercaseW]: escapedHost
    },
    string: {[codes.backslash]: stringEscape},
    insideSpan: {null: [brokenRuns]}
  }
}
