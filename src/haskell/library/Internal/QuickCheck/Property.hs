-- Properties, and the ways to build them.
module Internal.QuickCheck.Property where

import Control.Exception (Exception, throw)
import Base (deepen)
import Internal.QuickCheck.Arbitrary
import Internal.QuickCheck.Gen

infixr 0 ==>
infix 4 ===, =/=
infixr 1 .&., .&&., .||.

newtype Property = MkProperty {unProperty :: Gen Trial}

-- One test. It is opened a layer at a time, so that what is known of it survives an exception further in.
data Trial
  = Decided Verdict
  | Noted Note Trial
  | Given [Argument] (() -> Trial) [Trial] -- random values, the test of them (anew at each call), and tests of smaller ones
  | Both Trial Trial
  | OneOf Trial Trial
  | Effect (IO Trial)

data Verdict = Holds | Fails String | Skipped

-- As it is listed in a counterexample, and as it would be written after the name of a function.
data Argument = Argument {listed :: String, written :: String}

data Note
  = Remark String
  | Label String
  | Class String
  | Table String [String]
  | Coverage String Double
  | OnFailure (IO ())
  | TestCount Int
  | Repeats Bool
  | ExpectsFailure
  | NoShrinking
  | Verbose

class Testable prop where
  property :: prop -> Property

  -- How many arguments it takes. It never looks at the property itself.
  arity :: prop -> Int
  arity _ = 0

  -- A function adds its own arguments to these, so that they all shrink together.
  quantify :: Gen a -> (a -> [a]) -> (a -> [Argument]) -> (a -> prop) -> Property
  quantify = forAllShown

data Discard = Discard

instance Show Discard where
  show _ = "DISCARD. You should not see this exception, it is internal to QuickCheck."

instance Exception Discard

discard :: a
discard = throw Discard

instance Testable Bool where
  property holds = MkProperty (return (Decided (if holds then Holds else Fails "Falsified")))

instance Testable () where
  property unit = property (unit == ())

instance Testable Discard where
  property _ = MkProperty (return (Decided Skipped))

instance Testable prop => Testable (Maybe prop) where
  property = maybe (property Discard) property

instance Testable Property where
  property p = p

instance Testable prop => Testable (Gen prop) where
  property gen = forAllBlind gen id

instance (Arbitrary a, Show a, Testable prop) => Testable (a -> prop) where
  property f = quantify arbitrary shrink (\x -> [argument x]) f
  arity f = 1 + arity (f undefined)
  quantify gen smaller shown f =
    quantify ((,) <$> gen <*> arbitrary) (shrinkPair smaller shrink) (\(x, y) -> shown x ++ [argument y]) (\(x, y) -> f x y)

argument :: Show a => a -> Argument
argument x = Argument (show x) (bracketed (show x))
  where
    -- A Show instance written by hand seldom adds its own brackets.
    bracketed text@(first : _) | first `elem` "[\"'" || all (`notElem` " -:(") text = text
    bracketed text@('(' : inside) | closesLast (1 :: Int) inside = text
    bracketed text = "(" ++ text ++ ")"
    closesLast 0 rest = null rest
    closesLast _ [] = False
    closesLast depth (c : rest) = closesLast (depth + fromEnum (c == '(') - fromEnum (c == ')')) rest

trialOf :: Testable prop => prop -> Gen Trial
trialOf p = MkGen (\seed size -> unGen (unProperty (property p)) seed size)

forAllShown :: Testable prop => Gen a -> (a -> [a]) -> (a -> [Argument]) -> (a -> prop) -> Property
forAllShown gen smaller shown f = MkProperty $ MkGen $ \seed size ->
  let given x = Given (shown x) (\_ -> unGen (unProperty (property (f x))) (rightSeed seed) size) (map given (smaller x))
   in given (unGen gen (leftSeed seed) size)

forAll :: (Show a, Testable prop) => Gen a -> (a -> prop) -> Property
forAll gen = forAllShrink gen shrinkNothing

forAllShrink :: (Show a, Testable prop) => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrink gen smaller = forAllShrinkShow gen smaller show

forAllShow :: Testable prop => Gen a -> (a -> String) -> (a -> prop) -> Property
forAllShow gen = forAllShrinkShow gen shrinkNothing

forAllShrinkShow :: Testable prop => Gen a -> (a -> [a]) -> (a -> String) -> (a -> prop) -> Property
forAllShrinkShow gen smaller shown = forAllShown gen smaller (\x -> [Argument (shown x) (shown x)])

forAllBlind :: Testable prop => Gen a -> (a -> prop) -> Property
forAllBlind gen = forAllShrinkBlind gen shrinkNothing

forAllShrinkBlind :: Testable prop => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrinkBlind gen smaller = forAllShown gen smaller (const [])

shrinking :: Testable prop => (a -> [a]) -> a -> (a -> prop) -> Property
shrinking smaller x = forAllShrinkBlind (return x) smaller

(==>) :: Testable prop => Bool -> prop -> Property
True ==> p = property p
False ==> _ = property Discard

(===), (=/=) :: (Eq a, Show a) => a -> a -> Property
x === y = let same = x == y in counterexample (show x ++ (if same then " == " else " /= ") ++ show y) same
x =/= y = let differ = x /= y in counterexample (show x ++ (if differ then " /= " else " == ") ++ show y) differ

(.&&.), (.||.), (.&.) :: (Testable p, Testable q) => p -> q -> Property
p .&&. q = again (MkProperty (Both <$> trialOf p <*> trialOf q))
p .||. q = again (MkProperty (OneOf <$> trialOf p <*> trialOf q))
p .&. q = property (elements [counterexample "LHS" p, counterexample "RHS" q])

conjoin, disjoin :: Testable prop => [prop] -> Property
conjoin ps = foldr (.&&.) (again True) ps
disjoin [] = property False
disjoin ps = foldr1 (.||.) (map property ps)

total :: a -> Property
total x = property (deepen maxBound x `seq` ())

ioProperty, idempotentIOProperty :: Testable prop => IO prop -> Property
ioProperty action = idempotentIOProperty (fmap noShrinking action)
idempotentIOProperty action = MkProperty (MkGen (\seed size -> Effect (fmap (\p -> unGen (trialOf p) seed size) action)))

noting :: Testable prop => Note -> prop -> Property
noting note p = MkProperty (fmap (Noted note) (trialOf p))

counterexample, printTestCase, label :: Testable prop => String -> prop -> Property
counterexample text = noting (Remark text)
printTestCase = counterexample
label name = noting (Label name)

collect :: (Show a, Testable prop) => a -> prop -> Property
collect x = label (show x)

classify :: Testable prop => Bool -> String -> prop -> Property
classify True name p = noting (Class name) p
classify False _ p = property p

cover :: Testable prop => Double -> Bool -> String -> prop -> Property
cover percent belongs name p = noting (Coverage name percent) (classify belongs name p)

tabulate :: Testable prop => String -> [String] -> prop -> Property
tabulate name values = noting (Table name values)

whenFail :: Testable prop => IO () -> prop -> Property
whenFail action = noting (OnFailure action)

withMaxSuccess :: Testable prop => Int -> prop -> Property
withMaxSuccess count = noting (TestCount count)

once, again, expectFailure, noShrinking, verbose :: Testable prop => prop -> Property
once = noting (Repeats False)
again = noting (Repeats True)
expectFailure = noting ExpectsFailure
noShrinking = noting NoShrinking
verbose = noting Verbose

mapSize :: Testable prop => (Int -> Int) -> prop -> Property
mapSize f p = MkProperty (scale f (trialOf p))

-- What a trial comes to when it is run with no input or output, and the lines that explain it.
judge :: Trial -> Maybe (Verdict, [String])
judge (Decided !verdict) = Just (verdict, [])
judge (Noted (Remark text) trial) = explained [text] (judge trial)
judge (Noted _ trial) = judge trial
judge (Given arguments trial _) = explained (map listed arguments) (judge (trial ()))
judge (Effect _) = Nothing
judge (Both first second) = case judge first of
  Just (Holds, _) -> judge second
  other -> other
judge (OneOf first second) = case judge first of
  Just (Fails _, reasons) -> explained reasons (judge second)
  other -> other

explained :: [String] -> Maybe (Verdict, [String]) -> Maybe (Verdict, [String])
explained reasons = fmap (fmap (reasons ++))

-- GHC cannot show a property. Here it runs once, so that the debugger can be opened on one.
instance Show Property where
  show p = case judge (unGen (unProperty p) (scramble 0) 30) of
    Just (Holds, _) -> "Passed"
    Just (Skipped, _) -> "Skipped (precondition false)"
    Just (Fails reason, reasons) -> reason ++ concat (zipWith (++) (": " : repeat "; ") reasons)
    Nothing -> "Not run: this property does input or output, so give it to quickCheck"
