-- Variables that IO actions can change.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef
  ) where

import Base (IORef, newIORef, readIORef, writeIORef)

{-# LACKS mkWeakIORef #-}

modifyIORef :: IORef a -> (a -> a) -> IO ()
modifyIORef ref f = readIORef ref >>= \x -> writeIORef ref (f x)

modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef' ref f = readIORef ref >>= \x -> writeIORef ref $! f x

atomicModifyIORef :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef ref f = do
  old <- readIORef ref
  case f old of
    (new, result) -> writeIORef ref new >> return result

atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef' ref f = do
  old <- readIORef ref
  case f old of
    (!new, !result) -> writeIORef ref new >> return result

atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = writeIORef
