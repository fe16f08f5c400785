// The machine has a primitive for each type of number, and the user knows them all by their method's name.

const BY_TYPE = /^(?:int|integer|double|float|scalar)([A-Z]\w*)$/;

const pairs = (text: string): ReadonlyMap<string, string> =>
  new Map(text.split(/\s+/).map((pair) => pair.split(':') as [string, string]));

const OPERATIONS =
  pairs(`Add:+ Subtract:- Multiply:* Divide:/ Power:** And:.&. Or:.|. Equal:== Unequal:/= Less:< AtMost:<=
  Greater:> AtLeast:>= Decode:decodeFloat`);
const SAME_NAME = /^(Quot|Rem|Div|Mod|Xor|Shift|Negate|Abs|Sqrt|Exp|Log|A?(sin|cos|tan)h?|Truncate|Compare)$/i;
const OTHERS = pairs(`bindIO:>>= thenIO:>> returnIO:return catchIO:catch raise:throw integerDigits:show charToInt:ord
  charUpper:toUpper charLower:toLower constructorIndex:fromEnum sameIORef:== programArguments:getArgs
  programName:getProgName signOf:signum intToChar:chr intToInteger:toInteger integerToInt:fromInteger
  integerToDouble:fromInteger doubleToFloat:realToFrac floatToDouble:realToFrac`);

/** What a program calls one of the library's functions. */
export function publicName(name: string): string {
  const operation = BY_TYPE.exec(name)?.[1] ?? '';
  return OTHERS.get(name) ?? OPERATIONS.get(operation) ?? (SAME_NAME.test(operation) ? operation.toLowerCase() : name);
}
