import { Point } from '@grafport/geometry-2d';
import { Point3 } from '@grafport/geometry-3d';
import { Group, Shape, type Graphic } from '@grafport/graphics';
import type { EntityContext } from '../entities/entity-reader.js';
import { placeBlock } from '../entities/insert.js';
import { readLeaderText } from '../entities/leader-text.js';
import { axesAbout, toWorld, WORLD } from '../entities/object-axes.js';
import { readText } from '../entities/text.js';
import { WEIGHT_BY_BLOCK } from '../tables/lineweights.js';
import type { PartLook } from '../tables/styles.js';
import type { RecordCursor } from '../tags/record-cursor.js';
import type { Annotation } from './annotation.js';
import { Arrowhead } from './arrowheads.js';
import type { Catalog } from './catalog.js';
import { drawLeaderLine, type LeaderLine } from './leader-line.js';
import { Part, readParts } from './multileader-parts.js';
import { pointAt } from './plane.js';
import { rectangle } from './sketch.js';

// Group 170.
const INVISIBLE = 0;
const STRAIGHT = 1;
const SMOOTH = 2;

// A line's group 93 says which of the entity's values it overrides.
const OWN_COURSE = 1;
const OWN_COLOR = 2;
const OWN_LINETYPE = 4;
const OWN_WEIGHT = 8;
const OWN_ARROW_SIZE = 16;
const OWN_ARROW = 32;

/** The ways of meeting a text in which the landing runs on under it. */
const UNDERLINING = [5, 6, 8];

/** A MULTILEADER: branches of lines that meet at a landing, from which a dogleg runs to a text or a block. */
export const multileader: Annotation = {
  plan(record, catalog, needs) {
    const entity = readParts(record);
    const [content = new Part(record)] = entity.children;
    for (const { arrow, look } of linesOf(record, entity, content, catalog)) {
      arrow?.plan(needs);
      needs.linetype(catalog.resolveLinetype(look.linetype));
    }
    const block = catalog.blockName(content.name(341));
    if (block === undefined) return;
    needs.block(block);
    for (const { handle, value } of readAttributes(record, entity)) {
      catalog.visit('ATTDEF', 'handle', handle, (template) => {
        const isMultiline = template.enterEmbeddedObject();
        needs.text(template.name(7), value, isMultiline);
      });
    }
  },

  draw(record, catalog, context) {
    const entity = readParts(record);
    const [content = new Part(record)] = entity.children;
    const text = readLeaderText(record, context);
    const lines = linesOf(record, entity, content, catalog, text);
    const parts: Graphic[] = lines.flatMap((line) => drawLeaderLine(line, record, context));
    if (text) parts.push(text);
    if (text && entity.number(292, 0) !== 0) {
      const { left, top, right, bottom } = new Group(text.children).geometricBounds();
      const gap = content.number(145, 0);
      const bundle = context.styles.ofPart('solid-line', record, lookOf(entity, catalog));
      const frame = new Shape(rectangle(left - gap, top - gap, right + gap, bottom + gap), bundle);
      parts.push(new Group([frame], { transform: text.transform }));
    }
    return new Group([...parts, ...drawBlock(record, entity, content, catalog, context)], { layer: context.layer });
  },
};

function lookOf(entity: Part, catalog: Catalog): PartLook {
  const linetype = catalog.linetypeName(entity.name(341));
  return { color: entity.color(91), weight: entity.number(171, WEIGHT_BY_BLOCK), linetype };
}

function linesOf(record: RecordCursor, entity: Part, content: Part, catalog: Catalog, text?: Group): LeaderLine[] {
  const look = lookOf(entity, catalog);
  const course = entity.number(170, STRAIGHT);
  const normal = content.direction(111)?.cross(content.direction(112) ?? WORLD.y) ?? WORLD.z;
  // Before R2010, the arrowheads of single lines are a list in the entity.
  const listed = new Map(entity.all(345).map((at) => [record.integerAt(at - 1, -1), record.nameAt(at)]));
  const textWidth = text ? new Group(text.children).geometricBounds().width : 0;

  return content.children.flatMap((branch) => {
    const landing = branch.point(10);
    const direction = branch.direction(11);
    const isFromSide = entity.number(271, 0) === 0;
    const dogleg = isFromSide && entity.number(291, 1) !== 0 ? branch.number(40, 0) : 0;
    const lines = branch.children.flatMap((line): LeaderLine[] => {
      const owns = (value: number) => (line.number(93, 0) & value) !== 0;
      const ownCourse = owns(OWN_COURSE) ? line.number(170, course) : course;
      if (ownCourse === INVISIBLE) return [];
      const handle = owns(OWN_ARROW) ? line.name(341) : (listed.get(line.number(91, -2)) ?? entity.name(342));
      const size = owns(OWN_ARROW_SIZE) ? line.number(40, 0) * content.number(40, 1) : content.number(140, 0);
      const ownLook = {
        color: owns(OWN_COLOR) ? line.color(92) : look.color,
        weight: owns(OWN_WEIGHT) ? line.number(171, WEIGHT_BY_BLOCK) : look.weight,
        linetype: owns(OWN_LINETYPE) ? catalog.linetypeName(line.name(340)) : look.linetype,
      };
      const path = [...line.all(10).map((at) => pointAt(record, at)), ...(landing ? [landing] : [])];
      const arrow = new Arrowhead(catalog.blockName(handle) ?? '', size, catalog);
      const endTangent = dogleg === 0 ? undefined : direction;
      return [{ path, look: ownLook, isSmooth: ownCourse === SMOOTH, endTangent, arrow, normal }];
    });
    if (course === INVISIBLE || !landing || !direction) return lines;
    const meeting = content.number(direction.dot(content.direction(13) ?? WORLD.x) < 0 ? 175 : 174, 0);
    const isUnderlined = textWidth > 0 && isFromSide && UNDERLINING.includes(meeting);
    const length = dogleg + (isUnderlined ? content.number(145, 0) + textWidth : 0);
    return [...lines, { path: [landing, landing.add(direction.multiply(length))], look, normal }];
  });
}

function drawBlock(record: RecordCursor, entity: Part, content: Part, catalog: Catalog, context: EntityContext) {
  if (content.all(341).length === 0) return [];
  const name = catalog.blockName(content.name(341));
  if (name === undefined || !context.isDefined(name)) {
    context.warn('The block of a MULTILEADER is not defined, and was left out');
    return [];
  }
  const block = context.block(name);
  const normal = content.direction(14) ?? WORLD.z;
  const plane = axesAbout(normal.x, normal.y, normal.z);
  const scale = content.point(16) ?? new Point3(1, 1, 1);
  const { x: cos, y: sin } = Point.fromPolar((content.number(46, 0) * 180) / Math.PI);
  const axes = {
    x: toWorld(plane, cos, sin, 0).multiply(scale.x || 1),
    y: toWorld(plane, -sin, cos, 0).multiply(scale.y || 1),
    z: plane.z.multiply(scale.z || 1),
  };
  const position = content.point(15) ?? Point3.ORIGIN;
  const bundle = context.styles.ofPart('inherited', record, { color: content.color(93) });
  const { typesetter, styles, header } = context;
  const attributes = readAttributes(record, entity).flatMap(({ handle, value }) => {
    const read = (template: RecordCursor) =>
      readText(template, { typesetter, styles, header, layer: undefined }, value);
    return catalog.visit('ATTDEF', 'handle', handle, read) ?? [];
  });
  const group = attributes.length === 0 ? block.group : new Group([block.group, ...attributes]);
  return [placeBlock(record, context, { ...block, group }, axes, position).withBundle(bundle)];
}

/** Each value follows the handle of the ATTDEF that says how it looks. */
function readAttributes(record: RecordCursor, entity: Part): { handle: string; value: string }[] {
  return entity.all(302).flatMap((at) => {
    const handle = [1, 2, 3].map((back) => at - back).find((index) => record.codeAt(index) === 330);
    return handle === undefined ? [] : [{ handle: record.nameAt(handle), value: record.nameAt(at) }];
  });
}
