const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

function printRow(work, detail, result, target, met) {
  console.log(`${met ? 'met   ' : 'MISSED'}  ${work}: ${detail} → ${result} (target ${target})`);
}

/** Prints how many times as fast as `peer` Grafport was, given the result of `measure`. */
export function reportSpeed(work, times, peer, target) {
  const ratio = times[peer] / times.grafport;
  const detail = `grafport ${figure(times.grafport)} ms, ${peer} ${figure(times[peer])} ms`;
  printRow(work, detail, `${figure(ratio)}×`, `≥ ${figure(target)}×`, ratio >= target);
}

/** Prints a figure that must not exceed `most`. `detail` gives the measurements behind it. */
export function reportCeiling(work, detail, value, most, unit = '×') {
  printRow(work, detail, `${figure(value)}${unit}`, `≤ ${most}${unit}`, value <= most);
}
