module Test.QuickCheck.Modifiers (module Internal.QuickCheck.Modifiers) where

{-# LACKS InfiniteList getInfiniteList Shrink2 getShrink2 ShrinkState Shrinking Smart #-}

import Internal.QuickCheck.Modifiers hiding (fromTable, shrinkWhere)
