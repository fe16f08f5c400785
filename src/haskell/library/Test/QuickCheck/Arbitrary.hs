module Test.QuickCheck.Arbitrary (module Internal.QuickCheck.Arbitrary) where

{-# LACKS Arbitrary1 Arbitrary2 liftArbitrary liftShrink genericShrink genericCoarbitrary recursivelyShrink subterms (><) #-}

import Internal.QuickCheck.Arbitrary hiding (shrinkPair)
