-- Strings.
module Data.String (String, lines, words, unlines, unwords) where

{-# LACKS IsString fromString #-}
