import {type Limits, limitsOption, withDefaults} from 'mdast-util-yamd-limits'
import {checkOptions, type Derivation, type Feature, oneOf} from 'yamd-feature'
import {features} from './features.js'

type FeatureOptions = {
  [Name in keyof typeof features]?:
    | ((typeof features)[Name] extends Feature<infer Own> ? Own : never)
    | boolean
    | undefined
}

export interface Options extends FeatureOptions {
  /** What a file may not exceed. Past a limit it is not parsed, and gets a fatal message. */
  limits?: Limits | undefined
  /** The language to read and write. Default: `'yamd'` for files named `*.yamd`, and `'markdown'` for others. */
  dialect?: 'markdown' | 'yamd' | undefined
  /**
   * Where messages go besides the vfile: nowhere, to the `'console'`, or with `'throw'` warnings to the console while a
   * fatal one is thrown. Default: `'file'`.
   */
  report?: 'console' | 'file' | 'throw' | undefined
}

export interface Settings {
  limits: Required<Limits>
  dialect: Options['dialect']
  report: NonNullable<Options['report']>
  /** Each feature in order, with its options, or with nothing if it is off. */
  features: Map<Feature<unknown>, unknown>
  optionsOf: Derivation['optionsOf']
}

const shape = {
  ...Object.fromEntries(Object.entries(features).map(([name, {option}]) => [name, option])),
  limits: limitsOption,
  dialect: oneOf('markdown', 'yamd'),
  report: oneOf('file', 'console', 'throw')
}

export function toSettings(given: Readonly<Options> | null | undefined): Settings {
  const options = checkOptions('remark-yamd', given, shape)
  const chosen: Settings['features'] = new Map()
  for (const [name, feature] of Object.entries(features)) {
    const value = options[name as keyof typeof features] ?? true
    chosen.set(feature, value === true ? {} : value || undefined)
  }

  return {
    limits: withDefaults(options.limits),
    dialect: options.dialect,
    report: options.report ?? 'file',
    features: chosen,
    optionsOf: <Own>(feature: Feature<Own>) => chosen.get(feature) as Own | undefined
  }
}
