import {boolean, type Extensions, type Feature, feature, is, isRecord, type Message, type Writer} from 'yamd-feature'
import {frontmatterForNative} from './native.js'
import {frontmatterFromMarkdown, frontmatterToMarkdown} from './node.js'
import {type FrontmatterOptions, mayHaveFrontmatter} from './scan.js'
import {checkMatter, isStandardSchema, type StandardSchema} from './schema.js'
import {frontmatter} from './syntax.js'

export type MatterOptions = FrontmatterOptions & {
  /**
   * A Standard Schema, such as one of Zod or Valibot, that the values must fit.
   * @default undefined
   */
  schema?: StandardSchema | undefined
}

export const frontmatterFeature: Feature<MatterOptions> = {
  option: feature({bare: boolean, comment: boolean, schema: is('a Standard Schema', isStandardSchema)}),
  extensions(options, {takesFrontmatter}): Extensions | undefined {
    // No host takes off the two forms that have no fence of dashes.
    if (takesFrontmatter && !options.bare && !options.comment) return
    return {
      syntax: frontmatter(options),
      fromMarkdown: frontmatterFromMarkdown(),
      mayOccur: mayHaveFrontmatter,
      native: frontmatterForNative(options)
    }
  },
  derive(derivation, options): Promise<undefined> | undefined {
    if (!options) return
    const {tree, file, report, readFrontmatter} = derivation
    const read = readFrontmatter(tree, report)
    const matter = read?.matter ?? matterFromHost(file.data)
    file.data.matter = matter
    derivation.frontmatter = {matter, placeOf: read?.placeOf}

    if (!options.schema || read?.valid === false) return
    const faults = checkMatter(options.schema, matter, read?.placeOf)
    const reportAll = (messages: Message[]): undefined => void messages.forEach(report)
    // The pipeline stays synchronous unless the schema is not.
    return Array.isArray(faults) ? reportAll(faults) : faults.then(reportAll)
  }
}

export const frontmatterWriter: Writer<MatterOptions> = {toMarkdown: frontmatterToMarkdown}

/** Astro and vfile-matter take the front matter off before the parser sees it. */
function matterFromHost(data: Record<string, unknown>): Record<string, unknown> {
  const matter = isRecord(data.astro) ? data.astro.frontmatter : data.matter
  return isRecord(matter) ? matter : {}
}
