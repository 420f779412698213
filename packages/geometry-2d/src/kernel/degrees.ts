/** The cosine and sine of an angle in degrees. Multiples of 90 give exactly 0 and ±1, however large they are. */
export function cosSin(degrees: number): [cos: number, sin: number] {
  const withinTurn = degrees % 360;
  const quarters = Math.round(withinTurn / 90);
  const radians = ((withinTurn - 90 * quarters) * Math.PI) / 180;
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  // Subtracting from 0 negates without making −0.
  switch (quarters & 3) {
    case 0:
      return [cos, sin];
    case 1:
      return [0 - sin, cos];
    case 2:
      return [-cos, 0 - sin];
    default:
      return [sin, -cos];
  }
}

/** The angle from +x towards +y of a vector, in degrees from 0 up to but not including 360. 0 for the zero vector. */
export function angleOf(x: number, y: number): number {
  // Adding 0 turns −0, which atan2 takes for a direction, into 0.
  const degrees = (Math.atan2(y + 0, x + 0) * 180) / Math.PI;
  return degrees < 0 ? (degrees + 360) % 360 : degrees;
}
