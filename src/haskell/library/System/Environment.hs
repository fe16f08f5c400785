-- The program's name and arguments. It sees no environment variables, so that a run is the same everywhere.
module System.Environment (getArgs, getProgName, getEnv, lookupEnv, getEnvironment) where

import Base (IOErrorType (..), IOException (..), programArguments, programName)

{-# LACKS setEnv unsetEnv withArgs withProgName getExecutablePath #-}

getArgs :: IO [String]
getArgs = programArguments

getProgName :: IO String
getProgName = programName

getEnvironment :: IO [(String, String)]
getEnvironment = return []

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = fmap (lookup name) getEnvironment

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) return
  where
    missing = IOError Nothing (IOErrorType "does not exist") "getEnv" "no environment variable" (Just name)
