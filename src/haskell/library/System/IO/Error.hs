-- Making, catching and examining the errors of input and output.
module System.IO.Error
  ( IOError, IOErrorType, ioError, userError, mkIOError, annotateIOError, catchIOError, tryIOError, modifyIOError
  , ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName
  , ioeSetErrorType, ioeSetLocation, ioeSetErrorString, ioeSetHandle, ioeSetFileName
  , alreadyExistsErrorType, isAlreadyExistsErrorType, isAlreadyExistsError
  , doesNotExistErrorType, isDoesNotExistErrorType, isDoesNotExistError
  , alreadyInUseErrorType, isAlreadyInUseErrorType, isAlreadyInUseError
  , fullErrorType, isFullErrorType, isFullError
  , eofErrorType, isEOFErrorType, isEOFError
  , illegalOperationErrorType, isIllegalOperationErrorType, isIllegalOperation
  , permissionErrorType, isPermissionErrorType, isPermissionError
  , resourceVanishedErrorType, isResourceVanishedErrorType, isResourceVanishedError
  , userErrorType, isUserErrorType, isUserError
  ) where

import Base (Handle, IOErrorType (..), IOException (..), eofErrorType, illegalOperationErrorType, userErrorType, (<|>))
import Control.Exception (catch, try)

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location handle file = IOError handle kind location "" file

annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError e location handle file =
  e {ioErrorLocation = location, ioErrorHandle = handle <|> ioErrorHandle e, ioErrorFile = file <|> ioErrorFile e}

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError = catch

tryIOError :: IO a -> IO (Either IOError a)
tryIOError = try

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError f action = action `catch` \e -> ioError (f e)

ioeGetErrorString :: IOError -> String
ioeGetErrorString e
  | isUserError e = ioErrorDescription e
  | otherwise = show (ioErrorType e)

ioeSetErrorString :: IOError -> String -> IOError
ioeSetErrorString e description = e {ioErrorDescription = description}

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = ioErrorType

ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType e kind = e {ioErrorType = kind}

ioeGetLocation :: IOError -> String
ioeGetLocation = ioErrorLocation

ioeSetLocation :: IOError -> String -> IOError
ioeSetLocation e location = e {ioErrorLocation = location}

ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = ioErrorHandle

ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle e handle = e {ioErrorHandle = Just handle}

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = ioErrorFile

ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetFileName e file = e {ioErrorFile = Just file}

alreadyExistsErrorType :: IOErrorType
alreadyExistsErrorType = IOErrorType "already exists"

isAlreadyExistsErrorType :: IOErrorType -> Bool
isAlreadyExistsErrorType kind = kind == alreadyExistsErrorType

isAlreadyExistsError :: IOError -> Bool
isAlreadyExistsError e = ioErrorType e == alreadyExistsErrorType

doesNotExistErrorType :: IOErrorType
doesNotExistErrorType = IOErrorType "does not exist"

isDoesNotExistErrorType :: IOErrorType -> Bool
isDoesNotExistErrorType kind = kind == doesNotExistErrorType

isDoesNotExistError :: IOError -> Bool
isDoesNotExistError e = ioErrorType e == doesNotExistErrorType

alreadyInUseErrorType :: IOErrorType
alreadyInUseErrorType = IOErrorType "resource busy"

isAlreadyInUseErrorType :: IOErrorType -> Bool
isAlreadyInUseErrorType kind = kind == alreadyInUseErrorType

isAlreadyInUseError :: IOError -> Bool
isAlreadyInUseError e = ioErrorType e == alreadyInUseErrorType

fullErrorType :: IOErrorType
fullErrorType = IOErrorType "resource exhausted"

isFullErrorType :: IOErrorType -> Bool
isFullErrorType kind = kind == fullErrorType

isFullError :: IOError -> Bool
isFullError e = ioErrorType e == fullErrorType

isEOFErrorType :: IOErrorType -> Bool
isEOFErrorType kind = kind == eofErrorType

isEOFError :: IOError -> Bool
isEOFError e = ioErrorType e == eofErrorType

isIllegalOperationErrorType :: IOErrorType -> Bool
isIllegalOperationErrorType kind = kind == illegalOperationErrorType

isIllegalOperation :: IOError -> Bool
isIllegalOperation e = ioErrorType e == illegalOperationErrorType

permissionErrorType :: IOErrorType
permissionErrorType = IOErrorType "permission denied"

isPermissionErrorType :: IOErrorType -> Bool
isPermissionErrorType kind = kind == permissionErrorType

isPermissionError :: IOError -> Bool
isPermissionError e = ioErrorType e == permissionErrorType

resourceVanishedErrorType :: IOErrorType
resourceVanishedErrorType = IOErrorType "resource vanished"

isResourceVanishedErrorType :: IOErrorType -> Bool
isResourceVanishedErrorType kind = kind == resourceVanishedErrorType

isResourceVanishedError :: IOError -> Bool
isResourceVanishedError e = ioErrorType e == resourceVanishedErrorType

isUserErrorType :: IOErrorType -> Bool
isUserErrorType kind = kind == userErrorType

isUserError :: IOError -> Bool
isUserError e = ioErrorType e == userErrorType
