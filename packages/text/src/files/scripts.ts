/** The scripts in present use. The others count as one. */
const SCRIPTS = `Latn Grek Cyrl Hani Hira Kana Hang Bopo Arab Hebr Syrc Thaa Nkoo Adlm Armn Geor Deva Beng Guru Gujr Orya
  Taml Telu Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr Mong Ethi Cher Cans Tfng Java Bali Sund Lana Cham Mtei Olck Yiii`;

const NEUTRAL = '\\p{sc=Zyyy}\\p{sc=Zinh}\\p{sc=Zzzz}';

let run: RegExp | undefined;

/** Cuts a text where its script changes. Spaces, digits and marks stay with the letters before them. */
export function scriptRuns(text: string): { text: string; start: number }[] {
  if (!/[^\0-\u024f]/.test(text)) return [{ text, start: 0 }];
  if (!run) {
    const scripts = SCRIPTS.split(/\s+/).map((script) => `\\p{sc=${script}}`);
    const runs = scripts.map((letter) => `${letter}[${letter}${NEUTRAL}]*`);
    run = new RegExp(`[${NEUTRAL}]*(?:${runs.join('|')}|[^${scripts.join('')}]+)|[${NEUTRAL}]+`, 'gu');
  }
  return Array.from(text.matchAll(run), (match) => ({ text: match[0], start: match.index }));
}
