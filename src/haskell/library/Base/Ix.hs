-- Types whose values can be the indices of an array.
module Base where

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  rangeSize bounds@(_, high)
    | inRange bounds high = index bounds high + 1
    | otherwise = 0

outOfRange :: Show a => String -> (a, a) -> a -> b
outOfRange name bounds i =
  error ("Ix{" ++ name ++ "}.index: Index (" ++ show i ++ ") out of range (" ++ show bounds ++ ")")

badIndex :: a
badIndex = error "Error in array index"

instance Ix Int where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  index (low, high) i
    | low <= i && i <= high = i - low
    | otherwise = outOfRange "Int" (low, high) i

instance Ix Integer where
  range (low, high) = [low .. high]
  inRange (low, high) i = low <= i && i <= high
  index (low, high) i
    | low <= i && i <= high = fromInteger (i - low)
    | otherwise = outOfRange "Integer" (low, high) i

instance Ix Char where
  range (low, high) = [low .. high]
  inRange (low, high) c = low <= c && c <= high
  index (low, high) c
    | low <= c && c <= high = ord c - ord low
    | otherwise = outOfRange "Char" (low, high) c

instance Ix () where
  range ((), ()) = [()]
  inRange ((), ()) () = True
  index ((), ()) () = 0

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a1, b1), (a2, b2)) = [(a, b) | a <- range (a1, a2), b <- range (b1, b2)]
  inRange ((a1, b1), (a2, b2)) (a, b) = inRange (a1, a2) a && inRange (b1, b2) b
  index bounds@((a1, b1), (a2, b2)) i@(a, b)
    | inRange bounds i = index (a1, a2) a * rangeSize (b1, b2) + index (b1, b2) b
    | otherwise = badIndex

-- A longer tuple counts as a pair, of its last part and the others.
instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range (low, high) = [(a, b, c) | ((a, b), c) <- range (splitTriple low, splitTriple high)]
  inRange (low, high) i = inRange (splitTriple low, splitTriple high) (splitTriple i)
  index (low, high) i = index (splitTriple low, splitTriple high) (splitTriple i)

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range (low, high) = [(a, b, c, d) | ((a, b, c), d) <- range (splitQuadruple low, splitQuadruple high)]
  inRange (low, high) i = inRange (splitQuadruple low, splitQuadruple high) (splitQuadruple i)
  index (low, high) i = index (splitQuadruple low, splitQuadruple high) (splitQuadruple i)

splitTriple :: (a, b, c) -> ((a, b), c)
splitTriple (a, b, c) = ((a, b), c)

splitQuadruple :: (a, b, c, d) -> ((a, b, c), d)
splitQuadruple (a, b, c, d) = ((a, b, c), d)
