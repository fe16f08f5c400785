-- The IO monad, with the Prelude's input and output.
module Base where

instance Functor IO where
  fmap f action = action >>= \x -> return (f x)

instance Applicative IO where
  pure = returnIO
  first <*> second = first >>= \f -> second >>= \x -> return (f x)
  liftA2 f first second = first >>= \x -> second >>= \y -> return (f x y)
  (*>) = thenIO

instance Monad IO where
  (>>=) = bindIO
  (>>) = thenIO
  return = returnIO

instance MonadFail IO where
  fail message = ioError (userError message)

instance Alternative IO where
  empty = fail "mzero"
  first <|> second = first `catch` \(IOError {}) -> second

instance MonadPlus IO

instance Semigroup a => Semigroup (IO a) where
  first <> second = liftA2 (<>) first second

instance Monoid a => Monoid (IO a) where
  mempty = return mempty

instance Eq (IORef a) where
  (==) = sameIORef

type FilePath = String

data Handle = StandardInput | StandardOutput | StandardError | FileHandle FilePath IOMode (IORef FileState)
  deriving (Eq)

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Show, Read, Enum, Ix)

-- An open file has the text that is still to be read. `hGetContents` leaves a file semi-closed.
data FileState = OpenFile String | SemiClosedFile | ClosedFile

handleName :: Handle -> String
handleName StandardInput = "<stdin>"
handleName StandardOutput = "<stdout>"
handleName StandardError = "<stderr>"
handleName (FileHandle path _ _) = path

instance Show Handle where
  show handle = "{handle: " ++ handleName handle ++ "}"

putChar :: Char -> IO ()
putChar c = putStr [c]

putStr :: String -> IO ()
putStr text = writeStream 1 text

putStrLn :: String -> IO ()
putStrLn text = putStr text >> putStr "\n"

print :: Show a => a -> IO ()
print x = putStrLn (show x)

-- Each character is written as soon as it is known.
writeStream :: Int -> String -> IO ()
writeStream _ [] = return ()
writeStream stream text@(!_ : _) = writeEvaluated stream text >>= writeStream stream

-- How much of standard input has been taken, for the named operation. After `getContents` there is no such place.
inputPosition :: String -> IO Int
inputPosition operation = do
  position <- getInputPosition
  if position < 0
    then handleError StandardInput operation illegalOperationErrorType "handle is semi-closed"
    else return position

getChar :: IO Char
getChar = do
  position <- inputPosition "hGetChar"
  case inputLineAt position of
    [] -> handleError StandardInput "hGetChar" eofErrorType ""
    c : _ -> setInputPosition (position + 1) >> return c

getLine :: IO String
getLine = do
  position <- inputPosition "hGetLine"
  case lineFrom position of
    [] -> handleError StandardInput "hGetLine" eofErrorType ""
    line -> setInputPosition (position + length line) >> return (takeWhile (/= '\n') line)
  where
    lineFrom position = case inputLineAt position of
      piece | null piece || last piece == '\n' -> piece
            | otherwise -> piece ++ lineFrom (position + length piece)

-- A line is read only when it is needed.
getContents :: IO String
getContents = do
  position <- inputPosition "hGetContents"
  setInputPosition (-1)
  return (inputFrom position)
  where
    inputFrom position = case inputLineAt position of
      [] -> []
      line -> line ++ inputFrom (position + length line)

interact :: (String -> String) -> IO ()
interact f = getContents >>= \input -> putStr (f input)

readIO :: Read a => String -> IO a
readIO text = case wholeReadings text of
  [x] -> return x
  [] -> fail "Prelude.readIO: no parse"
  _ -> fail "Prelude.readIO: ambiguous parse"

readLn :: Read a => IO a
readLn = getLine >>= readIO

readFile :: FilePath -> IO String
readFile path = readFileText (wholeString path) >>= either (openError path) return

writeFile :: FilePath -> String -> IO ()
writeFile path text = writeFileText (wholeString path) (wholeString text)

appendFile :: FilePath -> String -> IO ()
appendFile path text = appendFileText (wholeString path) (wholeString text)
