import {factoryDestination} from 'micromark-factory-destination'
import {factoryLabel} from 'micromark-factory-label'
import {factoryTitle} from 'micromark-factory-title'
import {factoryWhitespace} from 'micromark-factory-whitespace'
import {markdownLineEnding, markdownLineEndingOrSpace} from 'micromark-util-character'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, Event, State, TokenizeContext} from 'micromark-util-types'
import {consume, peekLine, skipSpace} from 'micromark-util-yamd-line'
import type {DialectOf} from './dialect.js'
import {consumeLists} from './tokens.js'

const title: Construct = {partial: true, tokenize: tokenizeTitle}

/** A link definition that ends in a list. It has the tokens of CommonMark's, which takes all the others. */
export function definition(dialectOf: DialectOf): Construct {
  return {name: 'attributeDefinition', tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this
    let identifier = ''
    return start

    // > | [a]: b "c" {.d}
    //     ^
    function start(code: Code): State | undefined {
      effects.enter(types.definition)
      const {definitionLabel: label, definitionLabelMarker: marker, definitionLabelString: content} = types
      return factoryLabel.call(self, effects, afterLabel, nok, label, marker, content)(code)
    }

    // > | [a]: b "c" {.d}
    //        ^
    function afterLabel(code: Code): State | undefined {
      if (code !== codes.colon) return nok(code)
      identifier = normalizeIdentifier(self.sliceSerialize((self.events.at(-1) as Event)[1]).slice(1, -1))
      return consume(effects, types.definitionMarker, 1, factoryWhitespace(effects, destination))(code)
    }

    // > | [a]: b "c" {.d}
    //          ^
    function destination(code: Code): State | undefined {
      return factoryDestination(
        effects,
        effects.attempt(title, beforeLists, beforeLists),
        nok,
        types.definitionDestination,
        types.definitionDestinationLiteral,
        types.definitionDestinationLiteralMarker,
        types.definitionDestinationRaw,
        types.definitionDestinationString
      )(code)
    }

    // > | [a]: b "c" {.d}
    //               ^
    function beforeLists(code: Code): State | undefined {
      if (code === codes.eof || markdownLineEnding(code)) return nok(code)
      const dialect = dialectOf(self.parser)
      return peekLine(self, effects, (line) => {
        const lists = dialect.line(line.text, skipSpace(line.text, line.index))
        return lists ? consumeLists(effects, dialect, line, lists, after) : nok
      })(code)
    }

    function after(code: Code): State | undefined {
      effects.exit(types.definition)
      self.parser.defined.push(identifier)
      return ok(code)
    }
  }
}

function tokenizeTitle(effects: Effects, ok: State, nok: State): State {
  const {definitionTitle: whole, definitionTitleMarker: marker, definitionTitleString: content} = types
  const spaced = factoryWhitespace(effects, factoryTitle(effects, ok, nok, whole, marker, content))
  return (code) => (markdownLineEndingOrSpace(code) ? spaced(code) : nok(code))
}
