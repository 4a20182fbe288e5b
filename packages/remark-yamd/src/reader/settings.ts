import {checkOptions, type Derivation, type Feature, oneOf} from 'yamd-feature'
import {type Features, features} from '../features/index.js'
import type {LinksOption} from '../features/links.js'
import {type Flavor, flavors} from './flavors.js'
import {type Limits, limitsOption, withDefaults} from './limits.js'

type FeatureOptions = {
  [Name in keyof typeof features]?:
    | (Name extends 'links' ? LinksOption : (typeof features)[Name] extends Feature<infer Own> ? Own : never)
    | (Name extends 'namespace' ? never : boolean)
    | undefined
}

export interface Options extends FeatureOptions {
  /**
   * The tool that the documents were written for. It sets other options, and those that are given win.
   * @default undefined
   */
  flavor?: Flavor | undefined
  /** What a file may not exceed. Past a limit it is not parsed, and gets a fatal message. */
  limits?: Limits | undefined
  /**
   * The language to read and write. By default, `'yamd'` for files named `*.yamd`, and `'markdown'` for others.
   * @default undefined
   */
  dialect?: 'markdown' | 'yamd' | undefined
  /**
   * Where messages go besides the vfile: nowhere, to the `'console'`, or with `'throw'` warnings to the console while a
   * fatal one is thrown. `'strict'` prints them all, and then throws if there was any.
   * @default 'file'
   */
  report?: 'console' | 'file' | 'strict' | 'throw' | undefined
}

export interface Settings {
  limits: Required<Limits>
  dialect: Options['dialect']
  report: NonNullable<Options['report']>
  /** Each feature in order, with its options, or with nothing if it is off. */
  features: Map<Feature<unknown>, unknown>
  optionsOf: Derivation['optionsOf']
}

const ownShape = {
  flavor: oneOf(...Object.keys(flavors)),
  limits: limitsOption,
  dialect: oneOf('markdown', 'yamd'),
  report: oneOf('file', 'console', 'throw', 'strict')
}

/** Checks the options for the features that every reader has, and for those that are `added`, and fills in defaults. */
export function toSettings(given: Readonly<Options> | null | undefined, added: Features = {}): Settings {
  const all = Object.entries<Feature<unknown>>({...features, ...added})
  const shape = {...Object.fromEntries(all.map(([name, {option}]) => [name, option])), ...ownShape}
  const options = checkOptions('remark-yamd', given, shape)
  const flavor = options.flavor ? flavors[options.flavor] : {}
  const chosen: Settings['features'] = new Map()
  for (const [name, feature] of all) {
    const [own, base] = [options, flavor].map((source: Record<string, unknown>) => source[name])
    chosen.set(feature, feature.settle ? feature.settle(own, base) : merge(feature, own, base))
  }

  return {
    limits: withDefaults(options.limits),
    dialect: options.dialect,
    report: options.report ?? 'file',
    features: chosen,
    optionsOf: <Own>(feature: Feature<Own>) => chosen.get(feature) as Own | undefined
  }
}

function merge({optIn}: Feature<unknown>, own: unknown, base: unknown): object | undefined {
  // `true` adds no fields.
  return (own ?? base ?? !optIn) ? Object.assign({}, base, own) : undefined
}
