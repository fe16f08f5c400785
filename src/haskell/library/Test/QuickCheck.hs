-- Tests properties on random values. The seed is fixed, so every run finds the same counterexample.
module Test.QuickCheck
  ( module Test.QuickCheck.Arbitrary
  , module Test.QuickCheck.Gen
  , module Test.QuickCheck.Modifiers
  , module Test.QuickCheck.Property
  , module Internal.QuickCheck.Run
  ) where

{-# LACKS (><) Arbitrary1 Arbitrary2 liftArbitrary liftShrink liftArbitrary2 liftShrink2 arbitrary1 arbitrary2 shrink1 shrink2
  Confidence stdConfidence checkCoverage checkCoverageWith coverTable Fn Fn2 Fn3 Function function functionBoundedEnum
  functionIntegral functionMap functionRealFrac functionShow functionVoid InfiniteList Shrink2 ShrinkState Shrinking Smart
  allProperties forAllProperties quickCheckAll verboseCheckAll polyQuickCheck polyVerboseCheck monomorphic genericCoarbitrary
  genericShrink recursivelyShrink subterms labelledExamples labelledExamplesResult labelledExamplesWith
  labelledExamplesWithResult propertyForAllShrinkShow verboseShrinking whenFail' within getShrink2 getInfiniteList
  shrinkInit shrinkState certainty tolerance #-}

import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Gen
import Test.QuickCheck.Modifiers
import Test.QuickCheck.Property
import Internal.QuickCheck.Run
