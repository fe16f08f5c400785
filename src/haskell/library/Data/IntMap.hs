module Data.IntMap (module Data.IntMap.Lazy) where

{-# LACKS splitRoot #-}

import Data.IntMap.Lazy
