-- Input and output through handles.
module System.IO
  ( IO, FilePath, Handle, IOMode (..), stdin, stdout, stderr
  , openFile, withFile, hClose, readFile, readFile', writeFile, appendFile
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsEOF, isEOF, hWaitForInput
  , hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents', hPutChar, hPutStr, hPutStrLn, hPrint
  , getChar, getLine, getContents, getContents', readIO, readLn, interact, putChar, putStr, putStrLn, print
  , BufferMode (..), hSetBuffering, hGetBuffering, hFlush, hSetEcho, hGetEcho, TextEncoding, utf8, hSetEncoding
  ) where

import Base
import Control.Exception (bracket)

{-# LACKS
  hFileSize hSetFileSize hSeek hTell hGetPosn hSetPosn HandlePosn SeekMode AbsoluteSeek RelativeSeek SeekFromEnd
  hIsSeekable hIsTerminalDevice hReady hShow fixIO hGetBuf hGetBufNonBlocking hGetBufSome hPutBuf
  hPutBufNonBlocking hSetBinaryMode openBinaryFile withBinaryFile openTempFile openBinaryTempFile
  openTempFileWithDefaultPermissions openBinaryTempFileWithDefaultPermissions hGetEncoding mkTextEncoding
  localeEncoding char8 latin1 utf8_bom utf16 utf16be utf16le utf32 utf32be utf32le hSetNewlineMode Newline LF CRLF
  NewlineMode inputNL outputNL nativeNewline nativeNewlineMode noNewlineTranslation universalNewlineMode
  #-}

stdin, stdout, stderr :: Handle
stdin = StandardInput
stdout = StandardOutput
stderr = StandardError

openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = do
  unread <- case mode of
    ReadMode -> readFile path
    WriteMode -> writeFile path "" >> return ""
    AppendMode -> appendFile path "" >> return ""
    ReadWriteMode -> appendFile path "" >> readFile path
  state <- newIORef (OpenFile unread)
  return (FileHandle path mode state)

withFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withFile path mode use = bracket (openFile path mode) hClose use

hClose :: Handle -> IO ()
hClose (FileHandle _ _ state) = writeIORef state ClosedFile
hClose _ = return ()

hIsOpen, hIsClosed, hIsReadable, hIsWritable :: Handle -> IO Bool
hIsOpen (FileHandle _ _ state) = readIORef state >>= \case
  OpenFile _ -> return True
  _ -> return False
hIsOpen StandardInput = fmap (>= 0) getInputPosition
hIsOpen _ = return True
hIsClosed (FileHandle _ _ state) = readIORef state >>= \case
  ClosedFile -> return True
  _ -> return False
hIsClosed _ = return False
hIsReadable handle = return (modeOf handle `elem` [ReadMode, ReadWriteMode])
hIsWritable handle = return (modeOf handle /= ReadMode)

modeOf :: Handle -> IOMode
modeOf (FileHandle _ mode _) = mode
modeOf StandardInput = ReadMode
modeOf _ = WriteMode

refuse :: Handle -> String -> String -> IO a
refuse handle operation reason = handleError handle operation illegalOperationErrorType reason

-- The text that is left in a file, for the named operation, which needs the file to be open.
textLeft :: Handle -> String -> IORef FileState -> IO String
textLeft handle operation state = readIORef state >>= \case
  OpenFile text -> return text
  SemiClosedFile -> refuse handle operation "handle is semi-closed"
  ClosedFile -> refuse handle operation "handle is closed"

-- What the named operation would read next, without taking it. It is empty only at the end.
upcoming :: Handle -> String -> IO String
upcoming StandardInput operation = inputPosition operation >>= \position -> return $! inputLineAt position
upcoming handle@(FileHandle _ mode state) operation = do
  text <- textLeft handle operation state
  if mode == ReadMode || mode == ReadWriteMode
    then return text
    else refuse handle operation "handle is not open for reading"
upcoming handle operation = refuse handle operation "handle is not open for reading"

-- As `upcoming`, where the end is an error.
required :: Handle -> String -> IO String
required handle operation = upcoming handle operation >>= \case
  [] -> handleError handle operation eofErrorType ""
  text -> return text

setState :: Handle -> FileState -> IO ()
setState (FileHandle _ _ state) new = writeIORef state new
setState _ _ = return ()

hIsEOF :: Handle -> IO Bool
hIsEOF handle = fmap null (upcoming handle "hIsEOF")

isEOF :: IO Bool
isEOF = hIsEOF stdin

-- A replay must do the same, so this never gives up, however short the time.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle _ = True <$ required handle "hWaitForInput"

hLookAhead :: Handle -> IO Char
hLookAhead handle = fmap head (required handle "hLookAhead")

hGetChar :: Handle -> IO Char
hGetChar StandardInput = getChar
hGetChar handle = do
  text <- required handle "hGetChar"
  setState handle (OpenFile (tail text))
  return (head text)

hGetLine :: Handle -> IO String
hGetLine StandardInput = getLine
hGetLine handle = do
  (line, rest) <- fmap (break (== '\n')) (required handle "hGetLine")
  setState handle (OpenFile (drop 1 rest))
  return line

hGetContents :: Handle -> IO String
hGetContents StandardInput = getContents
hGetContents handle = upcoming handle "hGetContents" <* setState handle SemiClosedFile

hGetContents' :: Handle -> IO String
hGetContents' handle = do
  text <- hGetContents handle
  length text `seq` hClose handle
  return text

getContents' :: IO String
getContents' = hGetContents' stdin

readFile' :: FilePath -> IO String
readFile' = readFile

hPutStr :: Handle -> String -> IO ()
hPutStr StandardOutput text = writeStream 1 text
hPutStr StandardError text = writeStream 2 text
hPutStr StandardInput _ = refuse stdin "hPutStr" "handle is not open for writing"
hPutStr handle@(FileHandle path mode state) text = do
  unread <- textLeft handle "hPutStr" state
  case mode of
    ReadMode -> refuse handle "hPutStr" "handle is not open for writing"
    _ | null unread -> appendFile path text
    -- In the middle of a file, the text takes the place of what was there.
    _ -> do
      whole <- readFile path
      let kept = drop (length text) unread
      writeFile path (take (length whole - length unread) whole ++ text ++ kept)
      writeIORef state (OpenFile kept)

hPutChar :: Handle -> Char -> IO ()
hPutChar handle c = hPutStr handle [c]

hPutStrLn :: Handle -> String -> IO ()
hPutStrLn handle text = hPutStr handle (text ++ "\n")

hPrint :: Show a => Handle -> a -> IO ()
hPrint handle x = hPutStrLn handle (show x)

-- Nothing is ever held back or echoed, and all text is UTF-8, so the settings below have no effect.

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Show, Read)

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering _ _ = return ()

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering _ = return NoBuffering

hFlush :: Handle -> IO ()
hFlush _ = return ()

hSetEcho :: Handle -> Bool -> IO ()
hSetEcho _ _ = return ()

hGetEcho :: Handle -> IO Bool
hGetEcho _ = return False

data TextEncoding = Utf8

instance Show TextEncoding where
  show Utf8 = "UTF-8"

utf8 :: TextEncoding
utf8 = Utf8

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding _ _ = return ()
