/** A list of 32-bit integers that grows. */
export class WordList {
  words = new Int32Array(16);
  length = 0;

  add(word: number): void {
    if (this.length === this.words.length) this.grow();
    this.words[this.length++] = word;
  }

  private grow(): void {
    const words = new Int32Array(2 * this.length);
    words.set(this.words);
    this.words = words;
  }
}
