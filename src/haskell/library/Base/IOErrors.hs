-- What can go wrong in input and output.
module Base where

type IOError = IOException

data IOException = IOError
  { ioErrorHandle :: Maybe Handle
  , ioErrorType :: IOErrorType
  , ioErrorLocation :: String
  , ioErrorDescription :: String
  , ioErrorFile :: Maybe FilePath
  }
  deriving (Eq)

-- A kind of error is known by the words that name it, such as "does not exist".
newtype IOErrorType = IOErrorType String
  deriving (Eq, Ord)

instance Show IOErrorType where
  show (IOErrorType name) = name

instance Show IOException where
  show (IOError handle kind location description file) = subject ++ place ++ show kind ++ detail
    where
      subject = maybe "" (++ ": ") (file <|> fmap handleName handle)
      place = if null location then "" else location ++ ": "
      detail = if null description then "" else " (" ++ description ++ ")"

instance Exception IOException

userErrorType, eofErrorType, illegalOperationErrorType :: IOErrorType
userErrorType = IOErrorType "user error"
eofErrorType = IOErrorType "end of file"
illegalOperationErrorType = IOErrorType "illegal operation"

ioError :: IOError -> IO a
ioError = throwIO

userError :: String -> IOError
userError description = IOError Nothing userErrorType "" description Nothing

-- The named operation fails on a handle.
handleError :: Handle -> String -> IOErrorType -> String -> IO a
handleError handle operation kind description =
  ioError (IOError (Just handle) kind operation description (Just (handleName handle)))

-- A file cannot be opened, for a reason that `readFileText` gave.
openError :: FilePath -> String -> IO a
openError path reason = ioError (IOError Nothing (IOErrorType reason) "openFile" description (Just path))
  where
    description = case reason of
      "does not exist" -> "No such file or directory"
      "permission denied" -> "Permission denied"
      "inappropriate type" -> "is a directory"
      _ -> ""
