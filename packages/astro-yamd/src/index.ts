import type {SetupContext} from './astro.js'
import {createHooks} from './hooks.js'
import {choose, type Options} from './options.js'

export type {Options} from './options.js'

/** What we are of Astro's `AstroIntegration`. */
interface Integration {
  name: string
  hooks: {'astro:config:setup': (context: object) => undefined}
}

/** Gives an Astro or Starlight site the syntax of remark-yamd, on the markdown processor that it has. */
export default function yamd(options?: Readonly<Options> | null): Integration {
  const choices = choose(options)
  const name = 'astro-yamd'

  return {
    name,
    hooks: {
      // The work is done by an integration that comes last, and so finds what Starlight and others have set up.
      'astro:config:setup'(context): undefined {
        const {config, logger, updateConfig} = context as SetupContext
        if (config.integrations.filter((other) => other.name === name).length > 1) {
          throw new Error('astro-yamd: `yamd()` stands twice in `integrations`: remove one')
        }
        updateConfig({integrations: [{name: `${name}:last`, hooks: createHooks(choices, options, logger)}]})
      }
    }
  }
}
