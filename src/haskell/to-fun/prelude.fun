-- The prelude. A program's own declaration wins over one here, and only what a program uses is compiled.
-- Each paragraph is read by itself, so it holds one declaration, and starts with its signature.

-- Functions

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(f . g) x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

until :: (a -> Bool) -> (a -> a) -> a -> a
until done f x = if done x then x else until done f (f x)

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on f g x y = f (g x) (g y)

seq :: a -> b -> b
seq _ y = y

asTypeOf :: a -> a -> a
asTypeOf x _ = x

undefined :: a
undefined = error "undefined"

-- Tuples

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

swap :: (a, b) -> (b, a)
swap (x, y) = (y, x)

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f (x, y) = f x y

-- Order

data Ordering = LT | EQ | GT deriving (Eq, Ord, Show, Enum)

compare :: Ord a => a -> a -> Ordering
compare x y
  | x < y     = LT
  | x == y    = EQ
  | otherwise = GT

comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing f x y = compare (f x) (f y)

max :: Ord a => a -> a -> a
max x y = if x <= y then y else x

min :: Ord a => a -> a -> a
min x y = if x <= y then x else y

-- Numbers

negate :: Int -> Int
negate n = 0 - n

abs :: Int -> Int
abs n = if n < 0 then 0 - n else n

signum :: Int -> Int
signum n
  | n < 0     = -1
  | n == 0    = 0
  | otherwise = 1

subtract :: Int -> Int -> Int
subtract m n = n - m

even :: Int -> Bool
even n = n `mod` 2 == 0

odd :: Int -> Bool
odd n = n `mod` 2 == 1

quot :: Int -> Int -> Int
quot m n = if (m < 0) == (n < 0) then m `div` n else 0 - (0 - m) `div` n

rem :: Int -> Int -> Int
rem m n = if (m < 0) == (n < 0) then m `mod` n else 0 - (0 - m) `mod` n

divMod :: Int -> Int -> (Int, Int)
divMod m n = (m `div` n, m `mod` n)

quotRem :: Int -> Int -> (Int, Int)
quotRem m n = (m `quot` n, m `rem` n)

gcd :: Int -> Int -> Int
gcd m n = if n == 0 then abs m else gcd n (m `mod` n)

lcm :: Int -> Int -> Int
lcm m n = if m == 0 || n == 0 then 0 else abs (m `div` gcd m n * n)

(^) :: Int -> Int -> Int
x ^ n
  | n < 0          = error "the exponent is negative"
  | n == 0         = 1
  | n == 1         = x
  | n `mod` 2 == 0 = (x * x) ^ (n `div` 2)
  | otherwise      = x * x ^ (n - 1)

fromIntegral :: Int -> Int
fromIntegral n = n

fromInteger :: Int -> Int
fromInteger n = n

toInteger :: Int -> Int
toInteger n = n

read :: String -> Int
read text = case words text of
    ['-' : digits] -> 0 - number digits
    [digits]       -> number digits
    _              -> number ""
  where
    number digits
      | digits /= "" && all isDigit digits = foldl (\n digit -> 10 * n + digitToInt digit) 0 digits
      | otherwise                          = error ("only an integer can be read, and not " ++ show text)

-- Enumerations

succ :: Enum a => a -> a
succ x = toEnumLike (x, fromEnum x + 1)

pred :: Enum a => a -> a
pred x = toEnumLike (x, fromEnum x - 1)

enumFromTo :: Enum a => a -> a -> [a]
enumFromTo from to = go (fromEnum from) (fromEnum to)
  where go n end = if n > end then [] else toEnumLike (from, n) : go (n + 1) end

enumFromThenTo :: Enum a => a -> a -> a -> [a]
enumFromThenTo from next to = go (fromEnum from)
  where
    stride = fromEnum next - fromEnum from
    go n
      | if stride >= 0 then n > fromEnum to else n < fromEnum to = []
      | otherwise = toEnumLike (from, n) : go (n + stride)

enumFrom :: Enum a => a -> [a]
enumFrom from = countFrom (fromEnum from)
  where countFrom n = if n > 0 && n == enumSize from then [] else toEnumLike (from, n) : countFrom (n + 1)

enumFromThen :: Enum a => a -> a -> [a]
enumFromThen from next
  | enumSize from > 0 && (after < 0 || after >= enumSize from) = [from, next]
  | otherwise = from : enumFromThen next (toEnumLike (from, after))
  where after = 2 * fromEnum next - fromEnum from

-- Maybe and Either

data Maybe a = Nothing | Just a deriving (Eq, Ord, Show)

maybe :: b -> (a -> b) -> Maybe a -> b
maybe fallback _ Nothing = fallback
maybe _ f (Just x)       = f x

isJust :: Maybe a -> Bool
isJust (Just _) = True
isJust Nothing  = False

isNothing :: Maybe a -> Bool
isNothing Nothing  = True
isNothing (Just _) = False

fromJust :: Maybe a -> a
fromJust (Just x) = x
fromJust Nothing  = error "there is no value in Nothing"

fromMaybe :: a -> Maybe a -> a
fromMaybe fallback Nothing = fallback
fromMaybe _ (Just x)       = x

listToMaybe :: [a] -> Maybe a
listToMaybe []    = Nothing
listToMaybe (x:_) = Just x

maybeToList :: Maybe a -> [a]
maybeToList Nothing  = []
maybeToList (Just x) = [x]

catMaybes :: [Maybe a] -> [a]
catMaybes options = [x | Just x <- options]

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe f xs = catMaybes (map f xs)

data Either a b = Left a | Right b deriving (Eq, Ord, Show)

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x)  = f x
either _ g (Right y) = g y

lefts :: [Either a b] -> [a]
lefts choices = [x | Left x <- choices]

rights :: [Either a b] -> [b]
rights choices = [y | Right y <- choices]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers choices = (lefts choices, rights choices)

isLeft :: Either a b -> Bool
isLeft (Left _)  = True
isLeft (Right _) = False

isRight :: Either a b -> Bool
isRight choice = not (isLeft choice)

-- The ends of a list

head :: [a] -> a
head (x:_) = x
head []    = error "the list is empty"

tail :: [a] -> [a]
tail (_:xs) = xs
tail []     = error "the list is empty"

last :: [a] -> a
last []     = error "the list is empty"
last [x]    = x
last (_:xs) = last xs

init :: [a] -> [a]
init []     = error "the list is empty"
init [_]    = []
init (x:xs) = x : init xs

null :: [a] -> Bool
null xs = elist xs

length :: [a] -> Int
length []     = 0
length (_:xs) = 1 + length xs

genericLength :: [a] -> Int
genericLength xs = length xs

(!!) :: [a] -> Int -> a
_ !! n | n < 0 = error "the index is negative"
[] !! _        = error "the index is too large"
(x:xs) !! n    = if n == 0 then x else xs !! (n - 1)

-- Building lists

(++) :: [a] -> [a] -> [a]
[] ++ ys     = ys
(x:xs) ++ ys = x : (xs ++ ys)

map :: (a -> b) -> [a] -> [b]
map _ []     = []
map f (x:xs) = f x : map f xs

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter p (x:xs)
  | p x       = x : filter p xs
  | otherwise = filter p xs

reverse :: [a] -> [a]
reverse list = go list []
  where
    go [] done     = done
    go (x:xs) done = go xs (x : done)

concat :: [[a]] -> [a]
concat []       = []
concat (xs:xss) = xs ++ concat xss

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ []     = []
concatMap f (x:xs) = f x ++ concatMap f xs

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

repeat :: a -> [a]
repeat x = x : repeat x

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

cycle :: [a] -> [a]
cycle [] = error "the list is empty"
cycle xs = xs ++ cycle xs

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr f seed = case f seed of
  Nothing        -> []
  Just (x, next) -> x : unfoldr f next

intersperse :: a -> [a] -> [a]
intersperse between (x:y:ys) = x : between : intersperse between (y : ys)
intersperse _ xs             = xs

intercalate :: [a] -> [[a]] -> [a]
intercalate between xss = concat (intersperse between xss)

transpose :: [[a]] -> [[a]]
transpose rows
  | all null rows = []
  | otherwise     = [x | x:_ <- rows] : transpose [xs | _:xs <- rows]

subsequences :: [a] -> [[a]]
subsequences xs = foldl (\found x -> found ++ map (++ [x]) found) [[]] xs

permutations :: [a] -> [[a]]
permutations list = list : go list []
  where
    go [] _        = []
    go (x:xs) seen = [front ++ x : back ++ xs | p <- permutations seen, (front, back@(_:_)) <- zip (inits p) (tails p)]
                       ++ go xs (x : seen)

-- Folds

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ start []     = start
foldr f start (x:xs) = f x (foldr f start xs)

foldl :: (b -> a -> b) -> b -> [a] -> b
foldl _ total []     = total
foldl f total (x:xs) = foldl f (f total x) xs

foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl' f total xs = foldl f total xs

foldr1 :: (a -> a -> a) -> [a] -> a
foldr1 _ []     = error "the list is empty"
foldr1 _ [x]    = x
foldr1 f (x:xs) = f x (foldr1 f xs)

foldl1 :: (a -> a -> a) -> [a] -> a
foldl1 _ []     = error "the list is empty"
foldl1 f (x:xs) = foldl f x xs

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' f xs = foldl1 f xs

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f total list = total : rest list
  where
    rest []     = []
    rest (x:xs) = scanl f (f total x) xs

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ []     = []
scanl1 f (x:xs) = scanl f x xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ start []     = [start]
scanr f start (x:xs) = f x (hd later) : later
  where later = scanr f start xs

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 f xs = scanr f (last xs) (init xs)

mapAccumL :: (s -> a -> (s, b)) -> s -> [a] -> (s, [b])
mapAccumL _ state []     = (state, [])
mapAccumL f state (x:xs) = (final, y : ys)
  where
    (next, y)   = f state x
    (final, ys) = mapAccumL f next xs

mapAccumR :: (s -> a -> (s, b)) -> s -> [a] -> (s, [b])
mapAccumR f state xs = case mapAccumL f state (reverse xs) of (final, ys) -> (final, reverse ys)

sum :: [Int] -> Int
sum []     = 0
sum (n:ns) = n + sum ns

product :: [Int] -> Int
product []     = 1
product (n:ns) = n * product ns

maximum :: Ord a => [a] -> a
maximum []     = error "the list is empty"
maximum (x:xs) = foldl max x xs

minimum :: Ord a => [a] -> a
minimum []     = error "the list is empty"
minimum (x:xs) = foldl min x xs

maximumBy :: (a -> a -> Ordering) -> [a] -> a
maximumBy order xs = foldl1 (\best x -> if order best x == GT then best else x) xs

minimumBy :: (a -> a -> Ordering) -> [a] -> a
minimumBy order xs = foldl1 (\best x -> if order best x == GT then x else best) xs

and :: [Bool] -> Bool
and []     = True
and (b:bs) = b && and bs

or :: [Bool] -> Bool
or []     = False
or (b:bs) = b || or bs

all :: (a -> Bool) -> [a] -> Bool
all _ []     = True
all p (x:xs) = p x && all p xs

any :: (a -> Bool) -> [a] -> Bool
any _ []     = False
any p (x:xs) = p x || any p xs

-- Parts of a list

take :: Int -> [a] -> [a]
take n _ | n <= 0 = []
take _ []         = []
take n (x:xs)     = x : take (n - 1) xs

drop :: Int -> [a] -> [a]
drop n xs = if n <= 0 || elist xs then xs else drop (n - 1) (tl xs)

splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs = (take n xs, drop n xs)

genericTake :: Int -> [a] -> [a]
genericTake n xs = take n xs

genericDrop :: Int -> [a] -> [a]
genericDrop n xs = drop n xs

genericReplicate :: Int -> a -> [a]
genericReplicate n x = replicate n x

takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ []     = []
takeWhile p (x:xs) = if p x then x : takeWhile p xs else []

dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile _ []          = []
dropWhile p list@(x:xs) = if p x then dropWhile p xs else list

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd p xs = reverse (dropWhile p (reverse xs))

span :: (a -> Bool) -> [a] -> ([a], [a])
span p xs = (front, drop (length front) xs)
  where front = takeWhile p xs

break :: (a -> Bool) -> [a] -> ([a], [a])
break p xs = span (\x -> not (p x)) xs

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ []     = ([], [])
partition p (x:xs) = case partition p xs of
  (yes, no) -> if p x then (x : yes, no) else (yes, x : no)

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ []        = []
groupBy same (x:xs) = case span (same x) xs of (alike, rest) -> (x : alike) : groupBy same rest

inits :: [a] -> [[a]]
inits xs = [] : (if elist xs then [] else map (hd xs :) (inits (tl xs)))

tails :: [a] -> [[a]]
tails xs = xs : (if elist xs then [] else tails (tl xs))

isPrefixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _          = True
isPrefixOf _ []          = False
isPrefixOf (x:xs) (y:ys) = x == y && isPrefixOf xs ys

isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf xs ys = isPrefixOf (reverse xs) (reverse ys)

isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf xs ys = any (isPrefixOf xs) (tails ys)

isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _          = True
isSubsequenceOf _ []          = False
isSubsequenceOf (x:xs) (y:ys) = isSubsequenceOf (if x == y then xs else x : xs) ys

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix xs ys = if isPrefixOf xs ys then Just (drop (length xs) ys) else Nothing

-- Searching

elem :: Eq a => a -> [a] -> Bool
elem _ []     = False
elem x (y:ys) = x == y || elem x ys

notElem :: Eq a => a -> [a] -> Bool
notElem x ys = not (elem x ys)

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((key, value):rest)
  | key == wanted = Just value
  | otherwise     = lookup wanted rest

find :: (a -> Bool) -> [a] -> Maybe a
find p xs = listToMaybe (dropWhile (\x -> not (p x)) xs)

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p list = go 0 list
  where
    go _ []     = Nothing
    go n (x:xs) = if p x then Just n else go (n + 1) xs

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p list = go 0 list
  where
    go _ []     = []
    go n (x:xs) = if p x then n : go (n + 1) xs else go (n + 1) xs

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x ys = findIndex (== x) ys

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x ys = findIndices (== x) ys

-- Zipping

zip :: [a] -> [b] -> [(a, b)]
zip (x:xs) (y:ys) = (x, y) : zip xs ys
zip _ _           = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 xs ys zs = zipWith3 (,,) xs ys zs

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 ws xs ys zs = zipWith4 (,,,) ws xs ys zs

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x:xs) (y:ys) = f x y : zipWith f xs ys
zipWith _ _ _           = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (x:xs) (y:ys) (z:zs) = f x y z : zipWith3 f xs ys zs
zipWith3 _ _ _ _                = []

zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith4 f ws xs ys zs = zipWith ($) (zipWith3 f ws xs ys) zs

unzip :: [(a, b)] -> ([a], [b])
unzip pairs = (map fst pairs, map snd pairs)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 triples = ([x | (x, _, _) <- triples], [y | (_, y, _) <- triples], [z | (_, _, z) <- triples])

-- Lists as sets

nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _ []        = []
nubBy same (x:xs) = x : nubBy same [y | y <- xs, not (same x y)]

delete :: Eq a => a -> [a] -> [a]
delete _ []     = []
delete x (y:ys) = if x == y then ys else y : delete x ys

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ []        = []
deleteBy same x (y:ys) = if same x y then ys else y : deleteBy same x ys

(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ []     = xs
xs \\ (y:ys) = delete y xs \\ ys

union :: Eq a => [a] -> [a] -> [a]
union xs ys = unionBy (==) xs ys

unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ foldl (\rest x -> deleteBy same x rest) (nubBy same ys) xs

intersect :: Eq a => [a] -> [a] -> [a]
intersect xs ys = [x | x <- xs, x `elem` ys]

intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy same xs ys = [x | x <- xs, any (same x) ys]

-- Sorting

insert :: Ord a => a -> [a] -> [a]
insert x ys = insertBy compare x ys

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order x (y:ys) | order x y == GT = y : insertBy order x ys
insertBy _ x ys                           = x : ys

sort :: Ord a => [a] -> [a]
sort xs = sortBy compare xs

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = sortBy (comparing key) xs

sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order list
  | half == 0 = list
  | otherwise = merge (sortBy order (take half list)) (sortBy order (drop half list))
  where
    half = length list `div` 2
    merge [] ys = ys
    merge xs [] = xs
    merge left@(x:xs) right@(y:ys) = case order x y of
      GT -> y : merge left ys
      _  -> x : merge xs right

-- Characters. isAlpha, toUpper and toLower are built in.

ord :: Char -> Int
ord c = fromEnum c

chr :: Int -> Char
chr n = toEnumLike ('a', n)

isDigit :: Char -> Bool
isDigit c = '0' <= c && c <= '9'

isNumber :: Char -> Bool
isNumber c = isDigit c

isOctDigit :: Char -> Bool
isOctDigit c = '0' <= c && c <= '7'

isHexDigit :: Char -> Bool
isHexDigit c = isDigit c || 'a' <= c && c <= 'f' || 'A' <= c && c <= 'F'

isAsciiUpper :: Char -> Bool
isAsciiUpper c = 'A' <= c && c <= 'Z'

isAsciiLower :: Char -> Bool
isAsciiLower c = 'a' <= c && c <= 'z'

isUpper :: Char -> Bool
isUpper c = toLower c /= c

isLower :: Char -> Bool
isLower c = toUpper c /= c || c == '\223'

isLetter :: Char -> Bool
isLetter c = isAlpha c

isAlphaNum :: Char -> Bool
isAlphaNum c = isAlpha c || isDigit c

isSpace :: Char -> Bool
isSpace c = c == ' ' || '\t' <= c && c <= '\r' || c == '\160'

isSeparator :: Char -> Bool
isSeparator c = c == ' ' || c == '\160'

isPunctuation :: Char -> Bool
isPunctuation c = c `elem` "!\"#%&'()*,-./:;?@[\\]_{}"

isSymbol :: Char -> Bool
isSymbol c = c `elem` "$+<=>^`|~"

isAscii :: Char -> Bool
isAscii c = c <= '\DEL'

isControl :: Char -> Bool
isControl c = c < ' ' || '\DEL' <= c && c < '\160'

isPrint :: Char -> Bool
isPrint c = not (isControl c)

digitToInt :: Char -> Int
digitToInt c
  | isDigit c    = ord c - ord '0'
  | isHexDigit c = ord (toLower c) - ord 'a' + 10
  | otherwise    = error "this is not a digit"

intToDigit :: Int -> Char
intToDigit n
  | 0 <= n && n < 16 = chr (if n < 10 then ord '0' + n else ord 'a' + n - 10)
  | otherwise        = error "this is not a digit"

-- Strings

words :: String -> [String]
words text = case break isSpace (dropWhile isSpace text) of
  ([], _)      -> []
  (word, rest) -> word : words rest

unwords :: [String] -> String
unwords ws = intercalate " " ws

lines :: String -> [String]
lines []   = []
lines text = case break (== '\n') text of (line, rest) -> line : lines (drop 1 rest)

unlines :: [String] -> String
unlines ls = concatMap (++ "\n") ls

-- Output

putChar :: Char -> IO ()
putChar c = putStr [c]

sequence_ :: [IO ()] -> IO ()
sequence_ []            = return ()
sequence_ (action:rest) = action >> sequence_ rest

mapM_ :: (a -> IO ()) -> [a] -> IO ()
mapM_ _ []     = return ()
mapM_ f (x:xs) = f x >> mapM_ f xs

forM_ :: [a] -> (a -> IO ()) -> IO ()
forM_ xs f = mapM_ f xs

when :: Bool -> IO () -> IO ()
when wanted action = if wanted then action else return ()

unless :: Bool -> IO () -> IO ()
unless unwanted action = if unwanted then return () else action

replicateM_ :: Int -> IO () -> IO ()
replicateM_ n action = sequence_ (replicate n action)

zipWithM_ :: (a -> b -> IO ()) -> [a] -> [b] -> IO ()
zipWithM_ f xs ys = sequence_ (zipWith f xs ys)

-- For the lazy machines, in place of those above. `hasValue x` evaluates x as far as its outermost form.

seq :: a -> b -> b
seq x y = if hasValue x then y else y

($!) :: (a -> b) -> a -> b
f $! x = if hasValue x then f x else f x

foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl' _ total []     = total
foldl' f total (x:xs) = if hasValue total then foldl' f (f total x) xs else total
