import { applySteps, Curve, Drawing, Ellipse, Group, Loop, read, Shape, toolPathsOf, write } from 'grafport';

export const drawingOf = (graphics, more = {}) =>
  new Drawing({ root: new Group(graphics), unit: 'mm', yAxis: 'up', ...more });
export const circle = (x, y, radius, bundle?) => new Shape(new Ellipse([x, y], radius), bundle);
export const line = (from, to, bundle?) => new Shape(Curve.bezier(from, to), bundle);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

export async function svgOf(body) {
  const text = `<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100">${body}</svg>`;
  const { value } = await read(new TextEncoder().encode(text));
  return (await applySteps(value, [{ toUnit: 'mm' }])).value;
}

/** The paths of a drawing, each with its cut pieces and their measures. */
export function pathsIn(drawing) {
  return [...toolPathsOf(drawing)].map((path) => {
    const cuts = path.sections.filter(({ isTab }) => !isTab).map(({ curve }) => curve);
    const last = path.sections.at(-1).curve;
    return {
      ...path,
      cuts,
      tabs: path.sections.filter(({ isTab }) => isTab).map(({ curve }) => curve),
      length: sum(cuts.map((curve) => curve.arcLength())),
      bounds: new Loop(path.sections.map(({ curve }) => curve)).bounds(),
      start: cuts[0].evaluate(cuts[0].minParameter),
      end: last.evaluate(last.maxParameter),
    };
  });
}

export async function job(drawing, ...steps) {
  const { value, warnings, notes } = await applySteps(drawing, steps);
  const paths = pathsIn(value);
  return {
    value,
    notes,
    paths,
    warnings: warnings.map(({ message }) => message),
    length: sum(paths.map(({ length }) => length)),
  };
}

/** What a machine would cut of a DXF that is written with these options. */
export async function dxfJob(drawing, options) {
  const { bytes, warnings } = await write(drawing, 'dxf', { options });
  return { ...(await job((await read(bytes)).value)), warnings: warnings.map(({ message }) => message) };
}
