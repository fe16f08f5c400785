-- The sets of Data.Set. The functions that start a set fix its elements as Int.
module Data.IntSet (module Data.IntSet, module Data.Set) where

{-# LACKS splitRoot showTree showTreeWith #-}

import Data.Set hiding (Set, empty, fromAscList, fromDistinctAscList, fromList, map, singleton)
import qualified Data.Set as Set
import Prelude (Int)

type Key = Int

type IntSet = Set.Set Int

empty :: IntSet
empty = Set.empty

singleton :: Key -> IntSet
singleton = Set.singleton

fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromList = Set.fromList
fromAscList = Set.fromAscList
fromDistinctAscList = Set.fromDistinctAscList

map :: (Key -> Key) -> IntSet -> IntSet
map = Set.map
