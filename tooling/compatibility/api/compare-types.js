// Compares a released type with today's. Assignability alone is too lenient, because it lets an optional member go and
// a method's parameter narrow, so this walks unions, members and signatures, and asks the compiler only at the leaves.
//
// What may change depends on the flow, the way that a value travels:
//   'in'    The program gives it. Its type may widen, and may require nothing new.
//   'out'   The program gets it. Its type may narrow, and may gain members.
//   'both'  It is a named type, which either side may make. It may widen, and may gain members.
import ts from 'typescript';
import { RELEASED_PREFIX } from './joint-program.js';

const REVERSED = { in: 'out', out: 'in', both: 'both' };
const { Abstract, NonPublicAccessibilityModifier, Readonly } = ts.ModifierFlags;

const isOptional = (member) => (member.flags & ts.SymbolFlags.Optional) !== 0;
const isObject = (type) =>
  (type.flags & ts.TypeFlags.Object) !== 0 || (type.isIntersection() && type.types.every(isObject));
const isClass = (type) => ((type.symbol?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
const choicesOf = (type) => (type.isUnion() ? type.types : [type]);
const has = (declaration, flag) => declaration !== undefined && (ts.getCombinedModifierFlags(declaration) & flag) !== 0;
const isReadonly = (member) =>
  has(member.valueDeclaration, Readonly) || (member.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;

/** Each method returns a list of what would break a released program, in sentences that start with `path`. */
export class TypeComparison {
  #checker;
  #isOurs;
  /** Pairs that are being compared further up, where a difference between them is reported. */
  #open = [];

  constructor({ checker, isOurs }) {
    this.#checker = checker;
    this.#isOurs = isOurs;
  }

  types(was, is, flow, path) {
    if (was === is || this.#open.some(([a, b]) => a === was && b === is)) return [];
    if (was.isUnion() || is.isUnion()) return this.#unions(was, is, flow, path);
    if (isObject(was) && isObject(is)) {
      if (was.target && was.target === is.target && was.objectFlags & ts.ObjectFlags.Reference) {
        const [before, after] = [was, is].map((type) => this.#checker.getTypeArguments(type));
        return before.flatMap((argument, i) => this.types(argument, after[i], flow, path));
      }
      if (this.#isPlainData(was) && !isClass(is)) return this.objects(was, is, flow, path);
    }
    // Two declarations never share a type parameter, so what depends on one is compared by its text.
    const sameText = this.#text(was) === this.#text(is);
    const assignable = this.#checker.isTypeAssignableTo(...(flow === 'out' ? [is, was] : [was, is]));
    return sameText || assignable ? [] : [`${path} was ${this.#text(was)}, and is ${this.#text(is)}`];
  }

  objects(was, is, flow, path) {
    this.#open.push([was, is]);
    const problems = [
      ...this.#members(was, is, flow, path),
      ...this.#overloads(was.getCallSignatures(), is.getCallSignatures(), flow, path),
      ...this.#overloads(was.getConstructSignatures(), is.getConstructSignatures(), flow, `new ${path}`),
    ];
    const [before, after] = [was.getStringIndexType(), is.getStringIndexType()];
    if (before) problems.push(...(after ? this.types(before, after, flow, `${path}[]`) : [`${path}[] is removed`]));
    this.#open.pop();
    return problems;
  }

  typeParameters(before = [], after = [], path) {
    if (after.length < before.length) return [`${path} has lost a type parameter`];
    return after.flatMap((parameter, i) => {
      const where = `${path}<${parameter.symbol.name}>`;
      if (i >= before.length) return parameter.getDefault() ? [] : [`${where} is new, and has no default`];
      const [was, is] = [before[i], parameter].map((type) => type.getConstraint() ?? this.#checker.getUnknownType());
      return this.types(was, is, 'in', where);
    });
  }

  #unions(was, is, flow, path) {
    const [before, after] = [choicesOf(was), choicesOf(is)];
    const fits = (a, b) => this.types(a, b, flow, path).length === 0;
    if (flow === 'out') {
      const added = after.filter((b) => !before.includes(b) && !before.some((a) => fits(a, b)));
      return added.map((type) => `${path} may now be ${this.#text(type)}`);
    }
    const lost = before.filter((a) => !after.includes(a) && !after.some((b) => fits(a, b)));
    return lost.map((type) => `${path} can no longer be ${this.#text(type)}`);
  }

  #members(was, is, flow, path) {
    const byName = (type) => new Map(type.getProperties().map((at) => [this.#checker.symbolToString(at), at]));
    const [before, after] = [byName(was), byName(is)];
    const problems = [];
    for (const [name, member] of before) {
      if (member.flags & ts.SymbolFlags.Prototype) continue;
      if (after.has(name)) problems.push(...this.#member(member, after.get(name), flow, `${path}.${name}`));
      else problems.push(`${path}.${name} is removed`);
    }
    for (const [name, member] of after) {
      const required = (flow === 'in' && !isOptional(member)) || has(member.valueDeclaration, Abstract);
      if (required && !before.has(name)) problems.push(`${path}.${name} is new, and required`);
    }
    return problems;
  }

  #member(was, is, flow, path) {
    const gained = (flag) => has(is.valueDeclaration, flag) && !has(was.valueDeclaration, flag);
    if (gained(NonPublicAccessibilityModifier)) return [`${path} is no longer public`];
    if (gained(Abstract)) return [`${path} has become abstract`];
    if (flow !== 'in' && isReadonly(is) && !isReadonly(was)) return [`${path} has become read-only`];
    if (flow !== 'out' && isOptional(was) && !isOptional(is)) return [`${path} has become required`];
    if (flow !== 'in' && !isOptional(was) && isOptional(is)) return [`${path} has become optional`];
    return this.types(this.#checker.getTypeOfSymbol(was), this.#checker.getTypeOfSymbol(is), flow, path);
  }

  #overloads(before, after, flow, path) {
    // A report shows no constructor where it is private, and the compiler then supplies one.
    const declared = before.filter(({ declaration }) => declaration !== undefined);
    return declared.flatMap((was) => {
      const outcomes = after.map((is) => this.#signature(was, is, flow, path));
      if (outcomes.some((problems) => problems.length === 0)) return [];
      if (before.length === 1 && after.length === 1) return outcomes[0];
      return [`${path} has lost the overload ${this.#checker.signatureToString(was)}`];
    });
  }

  #signature(was, is, flow, path) {
    if (has(is.declaration, NonPublicAccessibilityModifier) && !has(was.declaration, NonPublicAccessibilityModifier)) {
      return [`${path} is no longer public`];
    }
    const problems = this.typeParameters(was.typeParameters, is.typeParameters, path);
    // A callback may be given more arguments than it takes.
    if (flow !== 'in' && is.minArgumentCount > was.minArgumentCount) problems.push(`${path} needs more arguments`);
    const hasRest = (signature) => signature.declaration?.parameters.some(ts.isRestParameter) ?? false;
    for (const [i, { name }] of was.parameters.entries()) {
      const where = `${path}(${name})`;
      const isRest = hasRest(was) && i === was.parameters.length - 1;
      if (!hasRest(is) && (isRest || i >= is.parameters.length)) problems.push(`${where} is removed`);
      else {
        const [before, after] = [was, is].map((signature) => signature.getTypeParameterAtPosition(i));
        problems.push(...this.types(before, after, REVERSED[flow], where));
      }
    }
    // Nothing uses a void result, and a constructor's is compared as the class.
    const result = was.getReturnType();
    if ((flow === 'out' && result.flags & ts.TypeFlags.Void) || ts.isConstructorDeclaration(was.declaration)) {
      return problems;
    }
    return [...problems, ...this.types(result, is.getReturnType(), flow, `${path}()`)];
  }

  /** Whether a type is known by its members alone, unlike a class or a type of the language. */
  #isPlainData(type) {
    if (type.isIntersection() || type.objectFlags & ts.ObjectFlags.Mapped) return true;
    return !isClass(type) && (type.symbol?.declarations?.some(this.#isOurs) ?? false);
  }

  #text(type) {
    const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
    return this.#checker.typeToString(type, undefined, flags).replaceAll(RELEASED_PREFIX, '');
  }
}
