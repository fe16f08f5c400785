import qualified Data.Char as C
import Data.List (mapAccumL)

type Key = String

crypt :: (Int -> Int -> Int) -> Key -> String -> String
crypt op key = snd . mapAccumL step key . map C.toUpper
    where step ks@(k:rest) c
              | C.isAlpha c = (rest ++ [k], letter (number c `op` number k))
              | otherwise   = (ks, c)
          number = subtract 65 . C.ord
          letter = C.chr . (+ 65) . (`mod` 26)

encrypt = crypt (+)
decrypt = crypt (-)

atbash s = [maybe c id (lookup c table) | c <- s]
    where table = zip ['A'..'Z'] ['Z','Y'..'A']

main = do
    let c = encrypt "LEMON" "Attack at dawn"
    putStrLn c
    putStrLn $ decrypt "LEMON" c
    print $ map atbash ["WIZARD", "", "A-Z"]
