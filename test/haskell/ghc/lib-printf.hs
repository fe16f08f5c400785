import Control.Exception
import Data.Word
import System.IO
import Text.Printf

attempt :: IO () -> IO ()
attempt action = action `catch` \(ErrorCall message) -> putStrLn message

int :: Int -> Int
int n = n

main :: IO ()
main = do
  mapM_ (\x -> printf "%g|%.2g|%e|%.0e|%f|%.0f|%#.0f|%v|%G|%8.3f|%-8.1f|%+08.2f\n" x x x x x x x x x x x x)
    [0, 0.05, 0.5, 1, 2.5, 12.345, 1234567.8, 1e7, -3, 1 / 0, 0 / 0, -0.0 :: Double]
  mapM_ (\n -> printf "%d|%5d|%-5d|%05d|%+d|% d|%.3d|%08.3d|%.0d|%x|%#X|%#o|%b|%u|%hhx|%#08x\n" n n n n n n n n n n n n n n n n)
    [0, 255, int (-5)]
  printf "%s|%5s|%-5s|%05s|%.2s|%c|%3c|%d|%c|%v|%v|100%%\n" "ab" "ab" "ab" "ab" "abcd" 'x' 'y' 'a' (int 65) 'v' "v"
  printf "%*d|%*d|%.*f|%f|%d|%02x\n" (int 4) (int 1) (int (-4)) (int 1) (int 2) (pi :: Double) (0.1 :: Float) (2 ^ 70 :: Integer) (10 :: Word8)
  putStrLn (printf "%s is %d" "length" (length "abc") ++ "!")
  hPrintf stdout "%s\n" (show [1, 2])
  mapM_ attempt
    [printf "%x" (-1 :: Integer), printf "a%s" (int 1), printf "a%d" (1 :: Double), printf "a%d", printf "a" 'a', printf "a%" 'a', printf "%s" 'a']
