import Control.Exception
import System.IO

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= either (\e -> print (e :: IOException)) print

main :: IO ()
main = do
  let path = "notes.txt"
  writeFile path "one\n"
  appendFile path "two\n"
  readFile path >>= putStr
  withFile path AppendMode $ \h -> hPutStrLn h "three" >> hPrint h 4 >> attempt (hGetLine h)
  h <- openFile path ReadMode
  hGetLine h >>= print
  hGetChar h >>= print
  mapM ($ h) [hIsEOF, hIsOpen, hIsClosed, hIsReadable, hIsWritable] >>= print
  attempt (hPutStr h "x")
  rest <- hGetContents h
  attempt (hGetLine h)
  print rest
  hClose h
  attempt (hGetLine h)
  withFile path ReadWriteMode $ \both -> hGetLine both >> hPutStr both "TW" >> hGetLine both >>= print
  readFile' path >>= print
  withFile path WriteMode (\_ -> return ())
  withFile path ReadMode $ \empty -> hIsEOF empty >>= print >> attempt (hGetLine empty)
  attempt (openFile "no-such-file.txt" ReadMode)
