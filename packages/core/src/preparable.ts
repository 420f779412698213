/** The key of an optional method that loads what a value needs in order to be drawn, such as a colour matcher. */
export const PREPARE: unique symbol = /* @__PURE__ */ Symbol.for('grafport.prepare');

export interface Preparable<Registry> {
  [PREPARE]?(registry: Registry, warn: (message: string) => void): Promise<void>;
}
