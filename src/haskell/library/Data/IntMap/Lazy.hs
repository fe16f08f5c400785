-- The maps of Data.Map.Lazy. The functions that start a map fix its keys as Int.
module Data.IntMap.Lazy (IntMap, Key, module Data.IntMap.Lazy, module Data.Map.Lazy) where

{-# LACKS splitRoot #-}

import Data.IntSet (Key)
import Data.Map.Lazy hiding (Map, empty, fromAscList, fromDistinctAscList, fromList, fromListWith, singleton)
import qualified Data.Map.Lazy as Map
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
