import type {Options as PluginOptions} from 'remark-yamd'
import {features, type LinkSettings, type Settings, toSettings} from 'remark-yamd/internal'
import {boolean, type Feature} from 'yamd-feature'

export interface Options extends PluginOptions {
  /**
   * With `true`, a link to a markdown file leads to the route that the site gives that file. The other values are those
   * of `remark-yamd`.
   * @default true
   */
  links?: PluginOptions['links']
  /**
   * As in `remark-yamd`. `'strict'` prints the messages of all pages, and then fails the build.
   * @default 'throw'
   */
  report?: PluginOptions['report']
  /**
   * Whether a page that needs our stylesheet links to it.
   * @default true
   */
  styles?: boolean | undefined
}

export interface Choices {
  /** For the reader, which leaves links and printing to the integration. */
  settings: Settings
  report: Settings['report']
  links: LinkSettings | undefined
  /** Whether links follow the site's routes, and not the style in `links`. */
  followsRoutes: boolean
  styles: boolean
}

const styles: Feature<true> = {option: boolean}

export function choose(options: Readonly<Options> | null | undefined): Choices {
  // The options are checked as they were given, before any default hides a mistake.
  const given = toSettings(options, {styles})
  const links = options?.links ?? true
  return {
    settings: toSettings({...options, links: false, report: 'file'}, {styles}),
    report: options?.report ?? 'throw',
    links: toSettings({flavor: options?.flavor, links}).optionsOf(features.links),
    followsRoutes: links === true,
    styles: given.optionsOf(styles) !== undefined
  }
}
