import {type Limits, limitsOption, withDefaults} from 'mdast-util-yamd-limits'
import {checkOptions, type Derivation, type Feature, oneOf} from 'yamd-feature'
import {features} from './features.js'
import {type Flavor, flavors} from './flavors.js'

type FeatureOptions = {
  [Name in keyof typeof features]?:
    | ((typeof features)[Name] extends Feature<infer Own> ? Own : never)
    | boolean
    | undefined
}

export interface Options extends FeatureOptions {
  /** The tool that the documents were written for. It sets other options, and those that are given win. Default: none. */
  flavor?: Flavor | undefined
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
  flavor: oneOf(...Object.keys(flavors)),
  limits: limitsOption,
  dialect: oneOf('markdown', 'yamd'),
  report: oneOf('file', 'console', 'throw')
}

export function toSettings(given: Readonly<Options> | null | undefined): Settings {
  const options = checkOptions('remark-yamd', given, shape)
  const flavor = options.flavor ? flavors[options.flavor] : {}
  const chosen: Settings['features'] = new Map()
  for (const [name, feature] of Object.entries(features)) {
    const [base, own] = [flavor, options].map((source) => source[name as keyof typeof features])
    // `true` adds no fields.
    chosen.set(feature, (own ?? base ?? !feature.optIn) ? Object.assign({}, base, own) : undefined)
  }

  return {
    limits: withDefaults(options.limits),
    dialect: options.dialect,
    report: options.report ?? 'file',
    features: chosen,
    optionsOf: <Own>(feature: Feature<Own>) => chosen.get(feature) as Own | undefined
  }
}
