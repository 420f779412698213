// Booleans and offsets against CanvasKit, paper.js and Clipper2, and their growth. Every contender starts from the same
// plain numbers and ends with its own kind of result. BENCH_PARTS runs some parts alone, as in `BENCH_PARTS=gear,parts`.
import initCanvasKit from 'canvaskit-wasm';
import initClipper from 'clipper2-wasm';
import { Curve, CurveBuilder, Ellipse, Loop, offsetArea, partsOf, union } from 'grafport';
import paper from 'paper/dist/paper-core.js';
import { circlesOf, gearOf, glyphsOf, platesOf, VERBS } from '../area-scenes.js';
import { measure } from '../measure.js';
import { reportCeiling, reportSpeed } from '../report.js';

const CanvasKit = await initCanvasKit();
const Clipper = await initClipper();

const KERF = 0.3;
const TOLERANCE = 0.001;

/** Calls the method of `sink` that `methods` names for each verb of the path data. */
function replay(data, sink, methods) {
  for (let at = 0; at < data.length;) {
    const verb = data[at++];
    sink[methods[verb]](...data.slice(at, (at += VERBS[verb].numbers)));
  }
  return sink;
}

const OWN_METHODS = ['moveTo', 'lineTo', 'conicTo', 'conicTo', 'cubicTo', 'closePath'];
const PAPER_METHODS = ['moveTo', 'lineTo', 'quadraticCurveTo', undefined, 'cubicCurveTo', 'closePath'];
const curvesOf = (data) => replay(data, new CurveBuilder(), OWN_METHODS).curves();

const uniteCircles = (circles) => union(circles.map(([x, y, radius]) => new Ellipse([x, y], radius)));
const uniteGlyphs = (glyphs) => union(glyphs.map((data) => new Loop(curvesOf(data), 'nonzero')));

function offsetGear(corners) {
  const builder = new CurveBuilder().moveTo(...corners.at(-1).slice(0, 2));
  for (const [x, y, bulge] of corners) builder.bulgeTo(x, y, bulge);
  return offsetArea(builder.closePath().curves()[0], KERF, { tolerance: TOLERANCE });
}

function sortPlates(plates) {
  const builder = new CurveBuilder();
  for (const { x, y, side } of plates) {
    builder.moveTo(x, y).lineTo(x + side, y);
    builder.lineTo(x + side, y + side).lineTo(x, y + side);
    builder.closePath();
  }
  const holes = plates.map(({ x, y, side, radius }) => new Ellipse([x + side / 2, y + side / 2], radius));
  return partsOf(new Loop([...builder.curves(), ...holes.map((hole) => Curve.arc(hole, 0, 360))], 'even-odd'));
}

/** Unites neighbours in the list, then their results, and so on. */
function asTree(items, unite) {
  if (items.length === 1) return items[0];
  const half = items.length >> 1;
  return unite(asTree(items.slice(0, half), unite), asTree(items.slice(half), unite));
}

/** The result's path data. */
function uniteInSkia(paths) {
  const whole = asTree(paths, (a, b) => {
    const both = CanvasKit.Path.MakeFromOp(a, b, CanvasKit.PathOp.Union);
    a.delete();
    b.delete();
    return both;
  });
  const data = whole.toCmds();
  whole.delete();
  return data;
}

const skiaCircle = ([x, y, radius]) => new CanvasKit.PathBuilder().addCircle(x, y, radius).detachAndDelete();
const uniteCirclesInSkia = (circles) => uniteInSkia(circles.map(skiaCircle));
const uniteGlyphsInSkia = (glyphs) => uniteInSkia(glyphs.map((data) => CanvasKit.Path.MakeFromCmds(data)));

function uniteGlyphsInPaper(glyphs) {
  const paths = glyphs.map((data) => replay(data, new paper.CompoundPath({ insert: false }), PAPER_METHODS));
  return asTree(paths, (a, b) => a.unite(b, { insert: false }));
}

/** Clipper takes polygons, so each arc becomes the fewest chords that keep the tolerance. */
function polygonOf(corners) {
  const numbers = [];
  let [fromX, fromY] = corners.at(-1);
  for (const [x, y, bulge] of corners) {
    if (bulge !== 0) {
      const [sweep, lean] = [4 * Math.atan(bulge), (1 / bulge - bulge) / 4];
      const [centerX, centerY] = [(fromX + x) / 2 - lean * (y - fromY), (fromY + y) / 2 + lean * (x - fromX)];
      const [radius, start] = [Math.hypot(x - centerX, y - centerY), Math.atan2(fromY - centerY, fromX - centerX)];
      const chords = Math.ceil(Math.abs(sweep) / (2 * Math.acos(1 - TOLERANCE / radius)));
      for (let i = 1; i < chords; i++) {
        const angle = start + (sweep * i) / chords;
        numbers.push(centerX + radius * Math.cos(angle), centerY + radius * Math.sin(angle));
      }
    }
    numbers.push((fromX = x), (fromY = y));
  }
  return numbers;
}

/** The result's area, which is a negligible part of the work. */
function offsetGearInClipper(corners) {
  const [path, paths] = [Clipper.MakePathD(polygonOf(corners)), new Clipper.PathsD()];
  paths.push_back(path);
  const decimals = 4;
  const grown = Clipper.InflatePathsD(paths, KERF, Clipper.JoinType.Round, Clipper.EndType.Polygon, 2, decimals, TOLERANCE); // prettier-ignore
  const area = Clipper.AreaPathsD(grown);
  for (const object of [path, paths, grown]) object.delete();
  return area;
}

/** Skia's results are filled even-odd, and their outlines run either way. */
function areaOfSkia(data) {
  const outlines = curvesOf(data).map((curve) => ({ loop: new Loop([curve]), box: curve.bounds(), curve }));
  return outlines.reduce((sum, { loop, curve }) => {
    const point = curve.evaluate(0.63 * curve.minParameter + 0.37 * curve.maxParameter);
    const around = outlines.filter((it) => it.loop !== loop && it.box.contains(point) && it.loop.contains(point));
    return sum + (-1) ** around.length * Math.abs(loop.signedArea());
  }, 0);
}

function checkArea(work, own, expected, slack = 1e-4 * expected) {
  if (!(Math.abs(own - expected) <= slack)) throw new Error(`${work}: the area is ${own}, against ${expected}`);
}

/** Ten jobs against one that is ten times the size, so that both make the same garbage. */
async function checkGrowth(work, run, small, large) {
  const times = await measure(
    { small: () => Array.from({ length: 10 }, () => run(small)), large: () => run(large) },
    { rounds: Number(process.env.BENCH_ROUNDS ?? 3) },
  );
  const detail = `${(times.small / 10).toFixed(1)} ms, and ${times.large.toFixed(0)} ms at ten times the size`;
  reportCeiling(`${work}, growth in time`, detail, (10 * times.large) / times.small, 15);
}

/** The offset's area may differ by the tolerance all along its outline. */
function checkGear(corners) {
  const grown = offsetGear(corners);
  const length = grown.curves.reduce((sum, curve) => sum + curve.arcLength(), 0);
  checkArea('gear', grown.signedArea(), offsetGearInClipper(corners), TOLERANCE * length);
}

const PARTS = {
  async circles() {
    const circles = circlesOf(1000);
    const contenders = { grafport: () => uniteCircles(circles), CanvasKit: () => uniteCirclesInSkia(circles) };
    checkArea('circles', contenders.grafport().signedArea(), areaOfSkia(contenders.CanvasKit()));
    reportSpeed('union of 1,000 overlapping circles', await measure(contenders), 'CanvasKit', 2);
  },

  async glyphs() {
    paper.setup([100, 100]);
    const glyphs = await glyphsOf(200);
    const contenders = {
      grafport: () => uniteGlyphs(glyphs),
      CanvasKit: () => uniteGlyphsInSkia(glyphs),
      paper: () => uniteGlyphsInPaper(glyphs),
    };
    const area = contenders.grafport().signedArea();
    checkArea('glyphs, CanvasKit', area, areaOfSkia(contenders.CanvasKit()));
    checkArea('glyphs, paper', area, Math.abs(contenders.paper().area));
    const times = await measure(contenders);
    reportSpeed('union of 200 overlapping glyphs', times, 'CanvasKit', 1);
    reportSpeed('union of 200 overlapping glyphs', times, 'paper', 10);
  },

  async gear() {
    const gear = gearOf(200);
    checkGear(gear);
    const times = await measure({ grafport: () => offsetGear(gear), Clipper2: () => offsetGearInClipper(gear) });
    reportSpeed('offset of a 200-tooth gear', times, 'Clipper2', 1);
  },

  async parts() {
    const [small, large] = [platesOf(5000), platesOf(50_000)];
    const parts = sortPlates(large);
    if (parts.length !== large.length || parts.some(({ holes }) => holes.length !== 1))
      throw new Error('parts: each plate must be one part with one hole');
    checkArea(
      'parts',
      new Loop(parts.splice(0).flatMap(({ outline, holes }) => [outline, ...holes])).signedArea(),
      large.reduce((sum, { side, radius }) => sum + side ** 2 - Math.PI * radius ** 2, 0),
    );
    await checkGrowth('partsOf, 10,000 outlines', sortPlates, small, large);
  },

  async 'circles-growth'() {
    const large = circlesOf(10_000);
    checkArea('10,000 circles', uniteCircles(large).signedArea(), areaOfSkia(uniteCirclesInSkia(large)));
    await checkGrowth('union of 1,000 circles', uniteCircles, circlesOf(1000), large);
  },

  async 'glyphs-growth'() {
    const large = await glyphsOf(2000);
    checkArea('2,000 glyphs', uniteGlyphs(large).signedArea(), areaOfSkia(uniteGlyphsInSkia(large)));
    await checkGrowth('union of 200 glyphs', uniteGlyphs, await glyphsOf(200), large);
  },

  async 'gear-growth'() {
    const large = gearOf(2000);
    checkGear(large);
    await checkGrowth('offset of a 200-tooth gear', offsetGear, gearOf(200), large);
  },
};

const chosen = process.env.BENCH_PARTS?.split(',') ?? Object.keys(PARTS);
const unknown = chosen.filter((name) => !Object.hasOwn(PARTS, name));
if (unknown.length > 0) {
  console.error(`No part is called ${unknown.join(', ')}; known: ${Object.keys(PARTS).join(', ')}`);
  process.exit(2);
}
for (const name of chosen) await PARTS[name]();
