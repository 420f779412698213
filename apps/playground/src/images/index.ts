/** Builds the tool inside `root`. */
export function mount(root: HTMLElement): void {
  root.append(document.createElement('div'));
}
