-- Tests properties on random values. The seed is fixed, so every run finds the same counterexample.
module Test.QuickCheck
  ( module Internal.QuickCheck.Arbitrary
  , module Internal.QuickCheck.Gen
  , module Internal.QuickCheck.Modifiers
  , module Internal.QuickCheck.Property
  , module Internal.QuickCheck.Run
  ) where

{-# LACKS (><) Arbitrary1 Arbitrary2 liftArbitrary liftShrink liftArbitrary2 liftShrink2 arbitrary1 arbitrary2 shrink1 shrink2
  Confidence stdConfidence checkCoverage checkCoverageWith coverTable Fn Fn2 Fn3 Function function functionBoundedEnum
  functionIntegral functionMap functionRealFrac functionShow functionVoid InfiniteList Shrink2 ShrinkState Shrinking Smart
  allProperties forAllProperties quickCheckAll verboseCheckAll polyQuickCheck polyVerboseCheck monomorphic genericCoarbitrary
  genericShrink recursivelyShrink subterms labelledExamples labelledExamplesResult labelledExamplesWith
  labelledExamplesWithResult propertyForAllShrinkShow verboseShrinking whenFail' within #-}

import Internal.QuickCheck.Arbitrary hiding (shrinkPair)
import Internal.QuickCheck.Gen
  ( Gen, choose, chooseAny, chooseBoundedIntegral, chooseEnum, chooseInt, chooseInteger, elements, frequency, generate, getSize
  , growingElements, infiniteListOf, listOf, listOf1, oneof, resize, sample, sample', scale, shuffle, sized, sublistOf, suchThat
  , suchThatMap, suchThatMaybe, variant, vectorOf
  )
import Internal.QuickCheck.Modifiers hiding (fromTable, shrinkWhere)
import Internal.QuickCheck.Property
  ( Discard (..), Property, Testable (property), again, classify, collect, conjoin, counterexample, cover, discard, disjoin
  , expectFailure, forAll, forAllBlind, forAllShow, forAllShrink, forAllShrinkBlind, forAllShrinkShow, idempotentIOProperty
  , ioProperty, label, mapSize, noShrinking, once, printTestCase, shrinking, tabulate, total, verbose, whenFail, withMaxSuccess
  , (.&&.), (.&.), (.||.), (=/=), (===), (==>)
  )
import Internal.QuickCheck.Run
