import { warningAt, type Diagnostic } from '../../../base/messages/diagnostic';
import { portabilityMessages } from '../../../base/messages/portability';
import type { CompileOptions } from '../..';
import { isBundledInclude } from '../../source/files';
import { withoutSilenced } from '../../source/silencers';
import type { Parsed } from '../../syntax';
import { ownFeaturesIn } from './features';
import { fileWarnings } from './files';

/**
 * What Squire accepts in silence, and Oracle's SQR for PeopleSoft is not known to. A procedure that is never called
 * counts too, because it has to compile there. The bundled include does not, because Oracle has its own.
 */
export function findUnportable(parsed: Parsed, options: CompileOptions): Diagnostic[] {
  const { unknownFeature, underscoreInOption } = portabilityMessages;
  const warnings = [
    ...ownFeaturesIn(parsed, options).map(({ feature, place }) => warningAt(place, unknownFeature(feature))),
    ...parsed.respelledOptions.map(({ name, place }) => warningAt(place, underscoreInOption(name))),
    ...fileWarnings(parsed, options),
  ];
  const own = warnings.filter(({ place }) => !place || !isBundledInclude(place.file));
  return withoutSilenced(own, parsed.silencers);
}
