/** Small pictures, 200 units square, that use the rules of markers, masks, patterns and filters. */
const ARROW = '<path d="M0 0L20 6L0 12Z" fill="crimson"/>';
const marker = (attributes: string, content = ARROW): string =>
  `<marker id="m" markerWidth="20" markerHeight="12" refY="6" markerUnits="userSpaceOnUse" ${attributes}>${content}</marker>`;
const ALL_PLACES = 'marker-start="url(#m)" marker-mid="url(#m)" marker-end="url(#m)"';
const marked = (d: string, attributes = ''): string =>
  `<path d="${d}" fill="none" stroke="navy" ${ALL_PLACES} ${attributes}/>`;
const turning = (d: string): string => marker('orient="auto"') + marked(d);

const TILE = '<rect width="10" height="10" fill="teal"/><circle cx="15" cy="15" r="5" fill="orange"/>';
const pattern = (attributes: string, content = TILE, id = 'p'): string =>
  `<pattern id="${id}" ${attributes}>${content}</pattern>`;
const USER_TILE = 'width="20" height="20" patternUnits="userSpaceOnUse"';
const card = (attributes: string): string => `<rect x="30" y="40" width="140" height="100" ${attributes}/>`;

const PICTURE =
  '<circle cx="80" cy="90" r="50" fill="teal"/><rect x="90" y="70" width="80" height="90" fill="orange" opacity=".7"/>';
const filtered = (primitives: string, attributes = ''): string =>
  `<filter id="f" ${attributes}>${primitives}</filter><g filter="url(#f)">${PICTURE}</g>`;
const styled = (list: string): string => `<g color="purple" style="filter:${list}">${PICTURE}</g>`;
const lit = (name: string, attributes: string, light: string, units = ''): string =>
  filtered(`<fe${name}Lighting ${attributes}>${light}</fe${name}Lighting>`, units);
const RED = '<feFlood flood-color="red" flood-opacity=".6" result="red"/>';

export const SCENES: Readonly<Record<string, string>> = {
  'markers on corners': turning('M30 30H170V100L100 170 30 100'),
  'markers on relative lines': turning('m30 30 140 0 0 70-70 70'),
  'markers on curves': turning('M30 100C30 30 100 30 100 100S170 170 170 100Q170 30 140 30T100 40'),
  'markers on the ends of an arc':
    marker('orient="auto"') +
    '<path d="M40 100A50 30 30 1 1 120 140" fill="none" stroke="navy" marker-start="url(#m)" marker-end="url(#m)"/>',
  'a marker with a view box': `<marker id="m" viewBox="-5 -5 10 10" refX="2" markerWidth="6" markerHeight="6" orient="1rad"><circle r="6" fill="teal"/></marker>${marked('M50 50L150 80 80 150', 'stroke-width="5"')}`,
  'a marker that overflows': marker('overflow="visible"', '<circle r="22" fill="teal"/>') + marked('M50 50L150 80'),
  'a marker on a marker': `<marker id="n" overflow="visible"><circle r="5" fill="gold"/></marker>${marker('overflow="visible"', '<path d="M0 0L30 20" stroke="red" marker-end="url(#n)"/>')}${marked('M50 50L150 80')}`,
  'markers between fill and stroke': `${marker('')}<path d="M40 40H160V160Z" fill="gold" stroke="navy" stroke-width="8" ${ALL_PLACES} paint-order="fill markers"/>`,

  'a mask on a mask': `<mask id="a"><circle cx="70" cy="90" r="50" fill="white"/></mask><mask id="b" mask="url(#a)"><circle cx="120" cy="90" r="50" fill="silver"/></mask>${card('mask="url(#b)"')}`,
  'a mask on a use': `<mask id="a" maskContentUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".5" fill="white"/></mask><defs>${card('id="c"')}</defs><use href="#c" x="20" y="40" mask="url(#a)"/>`,
  'a patterned mask': `${pattern(USER_TILE)}<mask id="a">${card('fill="url(#p)"')}</mask><circle cx="100" cy="100" r="70" mask="url(#a)"/>`,
  'an empty mask': `<mask id="a"/>${card('mask="url(#a)"')}`,
  'a pattern in a pattern':
    pattern(USER_TILE, TILE, 'q') +
    pattern('width=".5" height=".5"', '<rect width="60" height="40" fill="url(#q)"/>') +
    card('fill="url(#p)"'),
  'an inherited pattern':
    pattern(`${USER_TILE} viewBox="0 0 10 20"`, TILE, 'q') +
    pattern('href="#q" x="5" width="40" patternTransform="scale(2)"', '') +
    card('fill="url(#p)"'),
  'a pattern on a stroke':
    pattern(USER_TILE) + card('fill="none" stroke="url(#p)" stroke-width="30" stroke-opacity=".5"'),

  ...Object.fromEntries(
    ['over', 'in', 'out', 'atop', 'xor'].map((operator) => [
      `compositing ${operator}`,
      filtered(`${RED}<feComposite in2="SourceGraphic" operator="${operator}"/>`),
    ]),
  ),
  'a result that is named twice': filtered(
    `${RED}<feOffset in="SourceAlpha" dx="9" result="red"/><feFlood/><feMerge><feMergeNode in="red"/><feMergeNode in="SourceGraphic"/></feMerge>`,
  ),
  'a filter without primitives': filtered(''),
  'inherited primitives': `<filter id="g" x=".2"><feOffset dy="10"/></filter>${filtered('', 'href="#g" height=".8"')}`,
  'a region in user units': filtered(RED, 'filterUnits="userSpaceOnUse" x="10%" y="20" width="100" height="50%"'),
  'a blur on the box': filtered('<feGaussianBlur stdDeviation=".04 .01"/>', 'primitiveUnits="objectBoundingBox"'),
  'a shadow with defaults': filtered('<feDropShadow/>'),
  'a turned hue': filtered('<feColorMatrix type="hueRotate" values="120"/>'),
  'a dilation': filtered('<feMorphology operator="dilate" radius="4 2"/>'),
  'a kernel that wraps': filtered('<feConvolveMatrix kernelMatrix="1 0 0 0 1 0 0 0 2" divisor="5" edgeMode="wrap"/>'),
  'a blurred symbol':
    '<filter id="f"><feGaussianBlur stdDeviation="3"/></filter><symbol id="s" viewBox="0 0 50 50" filter="url(#f)"><circle cx="25" cy="25" r="20"/></symbol><use href="#s"/>',
  'a flood on a hidden shape': `<filter id="f">${RED}</filter>${card('visibility="hidden" filter="url(#f)"')}`,
  'a distant light': lit('Diffuse', 'lighting-color="gold"', '<feDistantLight azimuth="30" elevation="40"/>'),
  'a point light': lit('Specular', 'specularExponent="4" lighting-color="red"', '<fePointLight x="70" y="80" z="30"/>'),
  'a spot light': lit(
    'Diffuse',
    '',
    '<feSpotLight x="40" y="40" z="60" pointsAtX="120" pointsAtY="120" specularExponent="6"/>',
  ),
  'a list of references': `<filter id="g"><feOffset dx="10"/></filter><filter id="h"><feColorMatrix type="saturate" values="0"/></filter>${styled('url(#g) invert(1) url(#h)')}`,
  ...Object.fromEntries(
    [
      'blur(4px)',
      'sepia(80%) contrast(1.5)',
      'invert(.2) brightness(130%) saturate(2)',
      'hue-rotate(2rad)',
      'grayscale() opacity(-1)',
    ].map((list) => [list, styled(list)]),
  ),
};
