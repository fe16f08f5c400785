module Data.Map (module Data.Map.Lazy) where

{-# LACKS splitRoot #-}

import Data.Map.Lazy
