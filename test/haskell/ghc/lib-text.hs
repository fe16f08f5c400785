import Control.Exception
import Data.Char (isAlpha)
import qualified Data.Text as T
import qualified Data.Text.IO as T

main :: IO ()
main = do
  let t = T.pack " one, two,, three "
      comma = T.pack ","
  print [T.strip t, T.toUpper t, T.reverse t, T.take 4 t, T.takeEnd 4 t, T.dropEnd 30 t, T.filter isAlpha t, T.takeWhileEnd (/= ',') t]
  print [T.replace comma (T.pack "<>") t, T.center 4 '*' comma, T.center 5 '*' comma, T.justifyRight 3 '0' comma, T.cons 'a' comma <> comma]
  print (T.splitOn comma t, T.split (== ' ') t, T.splitOn comma T.empty, T.words t, T.chunksOf 7 t, T.group (T.pack "aab"))
  print (T.breakOn comma t, T.breakOnEnd comma t, T.breakOn t comma, T.span (/= ',') t, T.uncons comma, T.unsnoc t)
  print (T.length t, T.count comma t, T.isInfixOf comma t, T.stripSuffix (T.pack "e ") t, T.index t 1, T.foldr (:) "" t, read (show t) == t)
  print (T.head T.empty) `catch` \(ErrorCall message) -> putStrLn message
  print (T.splitOn T.empty t) `catch` \(ErrorCall message) -> putStrLn message
  print (T.null (T.pack ('a' : error "strict"))) `catch` \(ErrorCall message) -> putStrLn message
  T.getLine >>= T.putStrLn . T.toUpper
  T.interact (T.unlines . reverse . T.lines)
