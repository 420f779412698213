import { readFileSync } from 'node:fs';
import { read, write } from 'grafport';
import { describe, expect, it } from 'vitest';

async function open(body) {
  const text = `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">${body}</svg>`;
  const { value, warnings } = await read(new TextEncoder().encode(text));
  return {
    value,
    texts: Array.from(value.texts(), (one) => one.text),
    warnings: warnings.map(({ message }) => message),
  };
}
const label = (html, more = '') =>
  `<foreignObject width="100" height="30" ${more}><div xmlns="http://www.w3.org/1999/xhtml">${html}</div></foreignObject>`;

describe('HTML labels', async () => {
  const { value, warnings } = await read(readFileSync(new URL('fixtures/labels.svg', import.meta.url)));
  const texts = [...value.texts()];

  it('break their lines where Chromium does', () => {
    expect(warnings).toEqual([]);
    expect(texts.map(({ text }) => text.split('\n').map((line) => line.trim().replaceAll('\u00a0', ' ')))).toEqual([
      ['A pump that is', 'wrapped over', 'several well-known', 'lines'],
      ['Edge label', 'H2O+'],
      [
        'Heading',
        'A paragraph with a marked part',
        'in it.',
        'Right',
        'More text, of which the box hides',
        'the end, as it is too long.',
      ],
      ['Two lines', 'here'],
      ['This label is long enough', 'for it to be wrapped twice', 'over'],
      ['3. Third', '4. Fourth', 'An', 'extraordinaril', 'ylongword'],
      ['Upper', 'and the lower one'],
    ]);
  });

  // The pixels that Chromium paints for each.
  it.each([
    [0, [19, 24, 120, 76]],
    [1, [194, 26, 248, 71]],
    [2, [320, 14, 498, 150]],
    [3, [20, 150, 87, 198]],
    [4, [130, 190, 330, 262]],
    [6, [20, 320, 280, 390]],
  ])('lie where Chromium has label %i', (at, expected) => {
    texts[at].bounds.toArray().forEach((edge, side) => expect(Math.abs(edge - expected[side])).toBeLessThan(1.5));
  });

  it('are no lines to cut', () => {
    expect([...value.curves()]).toEqual([]);
  });

  it('take the place of a switch’s stand-in', async () => {
    const { texts, warnings } = await open(`<switch>${label('Pump')}<text y="15">no label here</text></switch>`);
    expect([texts, warnings]).toEqual([['Pump'], []]);
  });

  it.each([
    '<table><tr><td>Pump</td></tr></table>',
    '<img src="file:///x.png"/>',
    '<p style="position: absolute">Pump</p>',
  ])('give way to the stand-in, with a warning, for %s', async (html) => {
    const { texts, warnings } = await open(`<switch>${label(html)}<text y="15">stand-in</text></switch>`);
    expect([texts, warnings]).toEqual([['stand-in'], [expect.stringContaining('richer than a label')]]);
  });

  it('keep their text, with a warning, where there is no stand-in', async () => {
    const { texts, warnings } = await open(label('<video>Pump</video><script>alert(1)</script>'));
    expect([texts, warnings]).toEqual([['Pump'], [expect.stringContaining('its text alone')]]);
  });

  it('are passed over where they need another program', async () => {
    const { texts, warnings } = await open(
      `<switch>${label('a', 'requiredExtensions="http://ns.adobe.com/AdobeIllustrator/10.0/"')}<text>b</text></switch>`,
    );
    expect([texts, warnings]).toEqual([['b'], []]);
  });

  it('are cut to their frame, and stay text in what is written', async () => {
    const { value } = await open(label('&lt;b&gt;wwwwwwwwwwwwwwww'));
    expect(value.geometricBounds().right).toBe(100);
    expect(new TextDecoder().decode((await write(value, 'svg')).bytes)).not.toContain('<b>');
  });

  it('collapse margins through an empty paragraph', async () => {
    const boundsOf = async (html) => (await open(label(html, 'style="overflow: visible"'))).value.geometricBounds();
    expect(await boundsOf('a<div><p></p><p></p><p>b</p></div>')).toEqual(await boundsOf('a<p>b</p>'));
  });

  it('nest deeply without taking long', async () => {
    const { texts } = await open(
      label(`${'<div style="display: inline-block">'.repeat(100)}a b${'</div>'.repeat(100)}`),
    );
    expect(texts).toEqual(['a b']);
  });
});
