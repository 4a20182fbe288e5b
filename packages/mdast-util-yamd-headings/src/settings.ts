import type {Point, Position} from 'unist'
import type {Report} from 'yamd-feature'

export interface Settings {
  auto: boolean
  level: number
}

export interface MatterOptions {
  /**
   * The file's front matter, whose `header_level` and `header_forceid` override `level` and `auto`.
   * @default undefined
   */
  matter?: Record<string, unknown> | undefined
  /**
   * Where a key of the front matter is written.
   * @default undefined
   */
  placeOf?: ((key: string) => Point | Position | undefined) | undefined
  /**
   * Called for a repeated id and for a setting that makes no sense.
   * @default undefined
   */
  report?: Report | undefined
}

export function overrideFromMatter(settings: Settings, {matter = {}, placeOf, report}: MatterOptions): Settings {
  const level = read('header_level', /^[1-6]$/, 'a number from 1 to 6')
  const auto = read('header_forceid', /^(?:true|on|yes|false|off|no)$/i, '`true` or `false`')
  return {level: level ? Number(level) : settings.level, auto: auto ? /^(?:true|on|yes)$/i.test(auto) : settings.auto}

  function read(key: string, valid: RegExp, expected: string): string | undefined {
    const value = matter[key]
    if (value === undefined) return
    const text = typeof value === 'object' ? '' : String(value).trim()
    if (valid.test(text)) return text
    const reason = `\`${key}\` is ignored: expected ${expected}, not \`${JSON.stringify(value)}\``
    report?.({ruleId: 'heading-setting', reason, place: placeOf?.(key)})
  }
}
