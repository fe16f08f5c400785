module Data.Word (Word, Word8, Word16, Word32, Word64) where

{-# LACKS bitReverse8 bitReverse16 bitReverse32 bitReverse64 byteSwap16 byteSwap32 byteSwap64 #-}

import Internal.Sized
