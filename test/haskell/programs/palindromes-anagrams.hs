import Data.Char
import Data.List

normalise = map toLower . filter isAlphaNum

isPalindrome s = s' == reverse s'
    where s' = normalise s

on' f g x y = g x `f` g y

anagrams :: [String] -> [[String]]
anagrams = groupBy ((==) `on'` sort) . sortBy (compare `on'` sort)

longestPalindrome s = head [p | p <- found, length p == best]
    where found = filter isPalindrome (concatMap inits (tails s))
          best = maximum (map length found)

main = do
    print (map isPalindrome ["Never odd or even.", "palindrome", ""])
    print (anagrams (words "listen stop silent pots cat enlist tops"))
    print (map longestPalindrome ["bananas", "", "abc"])
    print (nubBy ((==) `on'` toUpper) "AaBbaC")
