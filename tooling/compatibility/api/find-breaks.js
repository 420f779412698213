import ts from 'typescript';
import { TypeComparison } from './compare-types.js';
import { createJointProgram, RELEASED_PREFIX } from './joint-program.js';

const { Alias, Class, Type, Value } = ts.SymbolFlags;

/**
 * What a program written against `released` can no longer do with `current`, as a list of sentences. Both map the
 * names of packages to their declarations.
 */
export function findBreaks(released, current) {
  const program = createJointProgram(released, current);
  const { checker } = program;
  const comparison = new TypeComparison(program);
  const resolve = (symbol) => (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (side, name) =>
    new Map(program.exportsOf(side, name).map((symbol) => [symbol.name, resolve(symbol)]));
  const releasedExports = [...released.keys()].flatMap((name) => [...exportsOf('released', name)]);
  const releasedNames = new Set(releasedExports.map(([name]) => name));
  const onlyGiven = typesOnlyGiven(checker, releasedExports);

  function compareDeclaredTypes(was, is, name) {
    const [before, after] = [was, is].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
    const parametersOf = ({ declarations }) =>
      declarations[0].typeParameters?.map((at) => checker.getTypeAtLocation(at));
    const problems = comparison.typeParameters(parametersOf(was), parametersOf(is), name);
    if (was.flags & Class) {
      const missing = ancestorsOf(before).filter((base) => !ancestorsOf(after).some(({ name }) => name === base.name));
      const exported = missing.filter((base) => releasedNames.has(RELEASED_PREFIX + base.name));
      problems.push(...exported.map((base) => `${name} no longer extends ${base.name}`));
      if (isAbstract(is) && !isAbstract(was)) problems.push(`${name} has become abstract`);
      return [...problems, ...comparison.objects(before, after, 'out', name)];
    }
    return [...problems, ...comparison.types(before, after, onlyGiven.has(is) ? 'in' : 'both', name)];
  }

  function compareValues(was, is, name) {
    const [before, after] = [was, is].map((symbol) => checker.getTypeOfSymbol(symbol));
    return was.flags & Class
      ? comparison.objects(before, after, 'out', name)
      : comparison.types(before, after, 'out', name);
  }

  function compareExports(was, is, name) {
    if (!is) return [`${name} is removed`];
    if (was.flags & Value && !(is.flags & Value)) return [`${name} is no longer a value`];
    if (was.flags & Type && !(is.flags & Type)) return [`${name} is no longer a type`];
    if (was === is) return [];
    return [
      ...(was.flags & Type ? compareDeclaredTypes(was, is, name) : []),
      ...(was.flags & Value ? compareValues(was, is, name) : []),
    ];
  }

  function comparePackage(packageName) {
    if (!current.has(packageName)) return ['the package is removed'];
    const now = exportsOf('current', packageName);
    const then = exportsOf('released', packageName);
    const problems = ['released', 'current'].flatMap((side) => program.unresolvedIn(side, packageName));
    for (const [key, symbol] of then) {
      // A name without the prefix is passed on from another package. That is today's, so the name may be new.
      if (!key.startsWith(RELEASED_PREFIX)) {
        if (then.has(RELEASED_PREFIX + key) || !releasedNames.has(RELEASED_PREFIX + key)) continue;
      }
      const name = key.replace(RELEASED_PREFIX, '');
      problems.push(...compareExports(symbol, now.get(name), name));
    }
    return problems;
  }

  return [...released.keys()].flatMap((name) => comparePackage(name).map((problem) => `${name}: ${problem}`));
}

const isAbstract = ({ declarations }) =>
  (ts.getCombinedModifierFlags(declarations[0]) & ts.ModifierFlags.Abstract) !== 0;

function ancestorsOf(type) {
  return ((type.target ?? type).getBaseTypes() ?? [])
    .flatMap((base) => [base.symbol, ...ancestorsOf(base)])
    .filter(Boolean);
}

/** The named types that functions and classes take and that nothing returns, so that programs must make them. */
function typesOnlyGiven(checker, releasedExports) {
  const [given, got] = [new Set(), new Set()];
  function visit(node, into) {
    if (ts.isTypeReferenceNode(node)) {
      const symbol = checker.getSymbolAtLocation(node.typeName);
      into.add(symbol?.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
    }
    const opposite = into === given ? got : given;
    ts.forEachChild(node, (child) => visit(child, ts.isParameter(child) ? opposite : into));
  }
  for (const [name, symbol] of releasedExports) {
    if (name.startsWith(RELEASED_PREFIX) && symbol.flags & Value) for (const at of symbol.declarations) visit(at, got);
  }
  return new Set([...given].filter((symbol) => !got.has(symbol)));
}
