-- Text, kept as a string in which every character is evaluated.
module Data.Text
  ( Text, pack, unpack, empty, singleton, cons, snoc, append, uncons, unsnoc, head, last, maximum, minimum, tail, init
  , null, length, compareLength, index, map, concatMap, concat, unwords, unlines, words, lines, group, inits, tails
  , groupBy, intercalate, intersperse, transpose, reverse, toLower, toUpper, strip, stripStart, stripEnd, copy
  , replicate, take, drop, takeEnd, dropEnd, justifyLeft, justifyRight, center, filter, takeWhile, dropWhile
  , takeWhileEnd, dropWhileEnd, dropAround, splitAt, span, break, partition, breakOn, breakOnEnd, splitOn, split
  , chunksOf, replace, count, isPrefixOf, isSuffixOf, isInfixOf, stripPrefix, stripSuffix, any, all, elem, find
  , findIndex, foldl, foldl', foldr, zip, zipWith
  ) where

{-# LACKS breakOnAll commonPrefixes foldl1 foldl1' foldr1 mapAccumL mapAccumR scanl scanl1 scanr scanr1 toCaseFold toTitle
  unfoldr unfoldrN #-}

import Prelude hiding
  ( all, any, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldr, head, init, last, length, lines, map, maximum
  , minimum, null, replicate, reverse, span, splitAt, tail, take, takeWhile, unlines, unwords, words, zip, zipWith
  )
import qualified Data.Char as Char
import qualified Data.List as List
import Base (wholeString)

infixr 5 `cons`

newtype Text = Text String deriving (Eq, Ord)

instance Show Text where
  showsPrec d (Text s) = showsPrec d s

instance Read Text where
  readsPrec d text = [(pack s, rest) | (s, rest) <- readsPrec d text]

instance Semigroup Text where
  (<>) = append

instance Monoid Text where
  mempty = empty
  mconcat = concat

pack :: String -> Text
pack s = Text (wholeString s)

unpack :: Text -> String
unpack (Text s) = s

empty :: Text
empty = Text ""

singleton :: Char -> Text
singleton c = pack [c]

cons :: Char -> Text -> Text
cons !c (Text s) = Text (c : s)

snoc :: Text -> Char -> Text
snoc (Text s) c = pack (s ++ [c])

append :: Text -> Text -> Text
append (Text s) (Text t) = pack (s ++ t)

uncons :: Text -> Maybe (Char, Text)
uncons (Text s) = fmap (fmap Text) (List.uncons s)

unsnoc :: Text -> Maybe (Text, Char)
unsnoc t = if null t then Nothing else Just (init t, last t)

-- The characters, for a function that needs at least one.
some :: String -> Text -> String
some name (Text "") = error ("Data.Text." ++ name ++ ": empty input")
some _ (Text s) = s

head, last, maximum, minimum :: Text -> Char
head (Text "") = error "Data.Text.Internal.Fusion.Common.head: Empty stream"
head (Text (c : _)) = c
last t = List.last (some "last" t)
maximum t = List.maximum (some "maximum" t)
minimum t = List.minimum (some "minimum" t)

tail, init :: Text -> Text
tail t = Text (List.tail (some "tail" t))
init t = pack (List.init (some "init" t))

null :: Text -> Bool
null (Text s) = List.null s

length :: Text -> Int
length (Text s) = List.length s

compareLength :: Text -> Int -> Ordering
compareLength t n = compare (length t) n

index :: Text -> Int -> Char
index (Text s) n = s !! n

map :: (Char -> Char) -> Text -> Text
map f (Text s) = pack (List.map f s)

concatMap :: (Char -> Text) -> Text -> Text
concatMap f (Text s) = concat (List.map f s)

concat, unwords, unlines :: [Text] -> Text
concat ts = pack (List.concat (List.map unpack ts))
unwords ts = pack (List.unwords (List.map unpack ts))
unlines ts = pack (List.unlines (List.map unpack ts))

words, lines, group, inits, tails :: Text -> [Text]
words (Text s) = List.map pack (List.words s)
lines (Text s) = List.map pack (List.lines s)
group (Text s) = List.map pack (List.group s)
inits (Text s) = List.map pack (List.inits s)
tails (Text s) = List.map pack (List.tails s)

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy same (Text s) = List.map pack (List.groupBy same s)

intercalate :: Text -> [Text] -> Text
intercalate between ts = concat (List.intersperse between ts)

intersperse :: Char -> Text -> Text
intersperse c (Text s) = pack (List.intersperse c s)

transpose :: [Text] -> [Text]
transpose ts = List.map pack (List.transpose (List.map unpack ts))

reverse, toLower, toUpper, strip, stripStart, stripEnd, copy :: Text -> Text
reverse (Text s) = pack (List.reverse s)
toLower t = map Char.toLower t
toUpper t = concatMap (\c -> if c == '\223' then pack "SS" else singleton (Char.toUpper c)) t
strip t = dropAround Char.isSpace t
stripStart t = dropWhile Char.isSpace t
stripEnd t = dropWhileEnd Char.isSpace t
copy t = t

replicate, take, drop, takeEnd, dropEnd :: Int -> Text -> Text
replicate n t = concat (List.replicate n t)
take n (Text s) = pack (List.take n s)
drop n (Text s) = Text (List.drop n s)
takeEnd n t = drop (length t - n) t
dropEnd n t = take (length t - n) t

justifyLeft, justifyRight, center :: Int -> Char -> Text -> Text
justifyLeft width c t = t <> replicate (width - length t) (singleton c)
justifyRight width c t = replicate (width - length t) (singleton c) <> t
center width c t = justifyRight width c (justifyLeft ((width + length t) `div` 2) c t)

filter, takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, dropAround :: (Char -> Bool) -> Text -> Text
filter p (Text s) = pack (List.filter p s)
takeWhile p (Text s) = pack (List.takeWhile p s)
dropWhile p (Text s) = pack (List.dropWhile p s)
takeWhileEnd p t = reverse (takeWhile p (reverse t))
dropWhileEnd p (Text s) = pack (List.dropWhileEnd p s)
dropAround p t = dropWhile p (dropWhileEnd p t)

splitAt :: Int -> Text -> (Text, Text)
splitAt n t = (take n t, drop n t)

span, break, partition :: (Char -> Bool) -> Text -> (Text, Text)
span p t = splitAt (length (takeWhile p t)) t
break p t = span (not . p) t
partition p t = (filter p t, filter (not . p) t)

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn needle t = splitAt (List.length (List.takeWhile (not . List.isPrefixOf (some "breakOn" needle)) (List.tails (unpack t)))) t
breakOnEnd needle t = case breakOn (reverse needle) (reverse t) of (back, front) -> (reverse front, reverse back)

splitOn :: Text -> Text -> [Text]
splitOn (Text "") _ = error "Data.Text.splitOn: empty input"
splitOn needle t = case breakOn needle t of
  (piece, rest) -> piece : if null rest then [] else splitOn needle (drop (length needle) rest)

split :: (Char -> Bool) -> Text -> [Text]
split p t = case break p t of (piece, rest) -> piece : if null rest then [] else split p (tail rest)

chunksOf :: Int -> Text -> [Text]
chunksOf n t = if n <= 0 || null t then [] else take n t : chunksOf n (drop n t)

replace :: Text -> Text -> Text -> Text
replace old new t = intercalate new (splitOn (Text (some "replace" old)) t)

count :: Text -> Text -> Int
count needle t = List.length (splitOn (Text (some "count" needle)) t) - 1

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf (Text part) (Text s) = List.isPrefixOf part s
isSuffixOf (Text part) (Text s) = List.isSuffixOf part s
isInfixOf (Text part) (Text s) = List.isInfixOf part s

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix (Text part) (Text s) = fmap Text (List.stripPrefix part s)
stripSuffix part t = fmap reverse (stripPrefix (reverse part) (reverse t))

any, all :: (Char -> Bool) -> Text -> Bool
any p (Text s) = List.any p s
all p (Text s) = List.all p s

elem :: Char -> Text -> Bool
elem c (Text s) = List.elem c s

find :: (Char -> Bool) -> Text -> Maybe Char
find p (Text s) = List.find p s

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex p (Text s) = List.findIndex p s

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f z (Text s) = List.foldl f z s
foldl' f z (Text s) = List.foldl' f z s

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f z (Text s) = List.foldr f z s

zip :: Text -> Text -> [(Char, Char)]
zip (Text s) (Text t) = List.zip s t

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f (Text s) (Text t) = pack (List.zipWith f s t)
