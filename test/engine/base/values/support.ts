import { isoDate, parseIsoDate } from '../../../../engine/base/values/date';
import { Formats } from '../../../../engine/base/values/formats';

/** `ini` is an object of sections, each an object of entries. */
export function formatsWith({ ini = {}, ...options } = {}) {
  const sections = Object.entries(ini).map(([name, entries]) => [name, new Map(Object.entries(entries))]);
  return new Formats({ ini: new Map(sections), environment: {}, ...options });
}

export const dateOf = (iso) => parseIsoDate(iso);

/** In ISO form, without a time of midnight. */
export const shown = (date) => date && isoDate(date).replace(/ 00:00:00$/, '');

/** An exact decimal for the tests' own arithmetic: `units` over ten to the `scale`. */
export function decimalText({ units, scale }) {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const fraction = digits.slice(digits.length - scale).replace(/0+$/, '');
  return (units < 0n ? '-' : '') + digits.slice(0, digits.length - scale) + (fraction && `.${fraction}`);
}

/** To so many decimals, with halves away from zero unless the rest is `cut`. */
export function rescaled({ units, scale }, places, cut = false) {
  if (places >= scale) return { units: units * 10n ** BigInt(places - scale), scale: places };
  const step = 10n ** BigInt(scale - places);
  const half = cut ? 0n : units < 0n ? -step / 2n : step / 2n;
  return { units: (units + half) / step, scale: places };
}
