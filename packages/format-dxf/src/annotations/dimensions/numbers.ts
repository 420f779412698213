/** How a length is written. */
export interface LengthFormat {
  /** 1 scientific, 2 decimal, 3 engineering, 4 architectural, 5 fractional. */
  readonly unit: number;
  /** Decimals, or how often the smallest fraction is halved. */
  readonly precision: number;
  /** The two low bits say which of 0 feet and 0 inches show; 4 drops a leading zero, and 8 trailing ones. */
  readonly zeros: number;
  readonly separator: string;
  /** Writes a fraction, which may follow a whole number. */
  readonly fraction: (numerator: number, denominator: number, followsWhole: boolean) => string;
}

/** How an angle is written. */
export interface AngleFormat extends Pick<LengthFormat, 'precision' | 'zeros' | 'separator'> {
  /** 0 degrees, 1 degrees with minutes and seconds, 2 gradians, 3 radians. */
  readonly unit: number;
}

const NO_LEADING_ZERO = 4;
const NO_TRAILING_ZEROS = 8;
const MOST_PRECISION = 8;

/** A length as a dimension shows it. Feet and inches count inches. */
export function formatLength(value: number, format: LengthFormat): string {
  const text = formatMagnitude(Math.abs(value), { ...format, precision: clamped(format.precision) });
  return value < 0 && /[1-9]/.test(text) ? `-${text}` : text;
}

/** An angle, given in degrees, as a dimension shows it. */
export function formatAngle(degrees: number, stated: AngleFormat): string {
  if (degrees < 0) return `-${formatAngle(-degrees, stated)}`;
  const format = { ...stated, precision: clamped(stated.precision) };
  const { unit, precision } = format;
  if (unit === 2) return `${decimal(degrees / 0.9, format)}g`;
  if (unit === 3) return `${decimal((degrees * Math.PI) / 180, format)}r`;
  if (unit !== 1 || precision === 0) return `${decimal(degrees, format)}°`;
  const places = Math.max(precision - 4, 0);
  const perMinute = precision <= 2 ? 1 : 60 * 10 ** places;
  const steps = stepsIn(degrees, 60 * perMinute);
  const minutes = Math.floor(steps / perMinute);
  const seconds = decimal((steps % perMinute) / 10 ** places, { ...format, precision: places });
  return `${Math.floor(minutes / 60)}°${minutes % 60}'${precision <= 2 ? '' : `${seconds}"`}`;
}

/** The nearest multiple of `step`; the value itself if that is 0. */
export function roundTo(value: number, step: number): number {
  return step > 0 ? Math.sign(value) * stepsIn(Math.abs(value), 1 / step) * step : value;
}

function formatMagnitude(value: number, format: LengthFormat): string {
  const { unit, precision, zeros } = format;
  if (unit === 1) {
    const [digits, power] = value.toExponential(precision).split('e');
    return `${decimal(Number(digits), format)}E${power[0]}${power.slice(1).padStart(2, '0')}`;
  }
  if (unit === 5) return mixedNumber(stepsIn(value, 2 ** precision), format, false);
  if (unit !== 3 && unit !== 4) return decimal(value, format);

  const perInch = (unit === 3 ? 10 : 2) ** precision;
  const steps = stepsIn(value, perInch);
  const feet = Math.floor(steps / (12 * perInch));
  const rest = steps % (12 * perInch);
  const showsFeet = feet > 0 || (zeros & 3) === 1 || (zeros & 3) === 2;
  const showsInches = rest > 0 || !showsFeet || (zeros & 1) === 1;
  const inches = unit === 3 ? decimal(rest / perInch, format) : mixedNumber(rest, format, showsFeet);
  return [...(showsFeet ? [`${feet}'`] : []), ...(showsInches ? [`${inches}"`] : [])].join('-');
}

function decimal(value: number, { precision, zeros, separator }: Omit<AngleFormat, 'unit'>): string {
  let text = (stepsIn(value, 10 ** precision) / 10 ** precision).toFixed(precision);
  if (zeros & NO_TRAILING_ZEROS && /^\d+\.\d+$/.test(text)) text = text.replace(/\.?0+$/, '');
  if (zeros & NO_LEADING_ZERO) text = text.replace(/^0\./, '.');
  return text.replace('.', () => separator);
}

function mixedNumber(steps: number, { precision, fraction }: LengthFormat, showsZero: boolean): string {
  let denominator = 2 ** precision;
  let numerator = steps % denominator;
  const whole = Math.floor(steps / denominator);
  if (!(numerator > 0)) return String(whole);
  while (numerator % 2 === 0) [numerator, denominator] = [numerator / 2, denominator / 2];
  const showsWhole = whole > 0 || showsZero;
  return (showsWhole ? String(whole) : '') + fraction(numerator, denominator, showsWhole);
}

/** A half rounds up, also where it is a hair less in binary, as 1.005 is. */
function stepsIn(value: number, perUnit: number): number {
  return Math.round(value * perUnit + 1e-7);
}

function clamped(precision: number): number {
  return Math.min(Math.max(Math.trunc(precision), 0), MOST_PRECISION);
}
