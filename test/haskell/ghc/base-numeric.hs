import Data.Char (intToDigit)
import Numeric

main :: IO ()
main = do
  let samples = [0, 0.004, 0.05, 0.125, 0.5, 1.5, 2.5, 9.995, 99.99, -3.14159, 1234.5678, 1e7, 1 / 0] :: [Double]
  sequence_
    [ putStrLn (unwords [format places x "" | x <- samples])
    | format <- [showFFloat, showEFloat, showGFloat, showFFloatAlt]
    , places <- [Nothing, Just 0, Just 2]
    ]
  putStrLn (showFFloat (Just 10) (0.1 :: Float) "" ++ " " ++ showFloat (-2.5e-3) "")
  print (showHex 255 "", showOct 64 "!", showIntAtBase 2 intToDigit 10 "", showInt 0 "", showSigned showInt 7 (-3) "")
  print (floatToDigits 10 12.5, floatToDigits 10 0, floatToDigits 2 0.625, floatToDigits 16 255.5)
  print ([readHex "ffg", readOct "178", readDec "12 ", readDec "x", readSigned readDec " -4"] :: [[(Int, String)]], lexDigits "12a")
  print (readFloat "1.5e1x" :: [(Double, String)], readFloat "0.25" :: [(Rational, String)])
