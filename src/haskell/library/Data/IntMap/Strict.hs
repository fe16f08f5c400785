-- The maps of Data.Map.Strict. The functions that start a map fix its keys as Int.
module Data.IntMap.Strict (IntMap, Key, module Data.IntMap.Strict, module Data.Map.Strict) where

{-# LACKS splitRoot #-}

import Data.IntSet (Key)
import Data.Map.Strict hiding (Map, empty, fromAscList, fromDistinctAscList, fromList, fromListWith, singleton)
import qualified Data.Map.Strict as Map
import Internal.Map (IntMap)
import Prelude ()

empty :: IntMap a
empty = Map.empty

singleton :: Key -> a -> IntMap a
singleton = Map.singleton

fromList, fromAscList, fromDistinctAscList :: [(Key, a)] -> IntMap a
fromList = Map.fromList
fromAscList = Map.fromAscList
fromDistinctAscList = Map.fromDistinctAscList

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith = Map.fromListWith
