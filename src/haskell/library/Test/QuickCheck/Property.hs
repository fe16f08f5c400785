module Test.QuickCheck.Property (module Internal.QuickCheck.Property) where

{-# LACKS Result Prop Rose succeeded failed rejected checkCoverage coverTable verboseShrinking whenFail' within #-}

import Internal.QuickCheck.Property
  ( Discard (..), Property, Testable (property), again, classify, collect, conjoin, counterexample, cover, discard, disjoin
  , expectFailure, forAll, forAllBlind, forAllShow, forAllShrink, forAllShrinkBlind, forAllShrinkShow, idempotentIOProperty
  , ioProperty, label, mapSize, noShrinking, once, printTestCase, shrinking, tabulate, total, verbose, whenFail, withMaxSuccess
  , (.&&.), (.&.), (.||.), (=/=), (===), (==>)
  )
