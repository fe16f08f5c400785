-- Ending the program.
module System.Exit (ExitCode (..), exitWith, exitSuccess, exitFailure, die) where

import Base (ExitCode (..), IOErrorType (..), IOException (..), throwIO, writeStream)

exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError (IOError Nothing (IOErrorType "invalid argument") "exitWith" "ExitFailure 0" Nothing)
exitWith code = throwIO code

exitSuccess, exitFailure :: IO a
exitSuccess = exitWith ExitSuccess
exitFailure = exitWith (ExitFailure 1)

die :: String -> IO a
die message = writeStream 2 (message ++ "\n") >> exitFailure
