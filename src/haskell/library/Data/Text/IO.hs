-- Input and output of Text. What is read is read at once.
module Data.Text.IO where

{-# LACKS hGetChunk #-}

import Prelude (FilePath, IO, return, ($!), (>>=))
import Data.Text (Text, pack, unpack)
import System.IO (Handle)
import qualified System.IO as IO

readFile :: FilePath -> IO Text
readFile path = IO.readFile path >>= \s -> return $! pack s

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile path t = IO.writeFile path (unpack t)
appendFile path t = IO.appendFile path (unpack t)

hGetLine, hGetContents :: Handle -> IO Text
hGetLine handle = IO.hGetLine handle >>= \s -> return $! pack s
hGetContents handle = IO.hGetContents handle >>= \s -> return $! pack s

getLine, getContents :: IO Text
getLine = hGetLine IO.stdin
getContents = hGetContents IO.stdin

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle t = IO.hPutStr handle (unpack t)
hPutStrLn handle t = IO.hPutStrLn handle (unpack t)

putStr, putStrLn :: Text -> IO ()
putStr t = IO.putStr (unpack t)
putStrLn t = IO.putStrLn (unpack t)

interact :: (Text -> Text) -> IO ()
interact f = getContents >>= \t -> putStr (f t)
