import type {PatternScanner, RegexEngine} from 'shiki'

type Search = PatternScanner['findNextMatchSync']
type Match = ReturnType<Search>

/**
 * Gives an engine that compiles each pattern once, when it is first tried.
 *
 * Shiki compiles a list of patterns for each rule of a grammar. The lists have most of their patterns in common, and
 * compiling them takes longer than colouring the code.
 */
export function withSharedPatterns(engine: RegexEngine): RegexEngine {
  const searches = new Map<string, Search>()

  return {
    createString: (text) => engine.createString(text),
    createScanner(patterns) {
      const sources = patterns.map((pattern) => (typeof pattern === 'string' ? pattern : pattern.source))
      // `\K` moves the start of a match, so that only the engine can tell which pattern matched first.
      if (sources.some((source) => source.includes('\\K'))) return engine.createScanner(patterns)
      return {findNextMatchSync: earliestOf(sources.map(searchFor))}
    }
  }

  function searchFor(source: string): Search {
    const search = searches.get(source) ?? createSearch(source, engine)
    searches.set(source, search)
    return search
  }
}

/** The match that starts first wins, and of those the first in the list. */
function earliestOf(searches: Search[]): Search {
  return (line, from, options) => {
    let best: Match = null

    for (let index = 0; index < searches.length && startOf(best) > from; index++) {
      const match = searches[index]?.(line, from, options)
      if (match && startOf(match) < startOf(best)) best = {index, captureIndices: match.captureIndices}
    }
    return best
  }
}

/** Searches for one pattern. A line is searched again after each token, so a match further on is remembered. */
function createSearch(source: string, engine: RegexEngine): Search {
  // `\G` matches where the search starts.
  const dependsOnStart = source.includes('\\G')
  let scanner: PatternScanner | undefined
  let last: {line: unknown; from: number; options: number; match: Match} | undefined

  return (line, from, options) => {
    if (last?.line === line && last.options === options && last.from <= from && from <= startOf(last.match)) {
      return last.match
    }
    scanner ??= engine.createScanner([source])
    const match = scanner.findNextMatchSync(line, from, options)
    if (!dependsOnStart) last = {line, from, options, match}
    return match
  }
}

function startOf(match: Match): number {
  return match?.captureIndices[0]?.start ?? Infinity
}
