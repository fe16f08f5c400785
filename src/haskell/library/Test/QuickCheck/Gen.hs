module Test.QuickCheck.Gen (module Internal.QuickCheck.Gen) where

{-# LACKS MkGen unGen #-}

import Internal.QuickCheck.Gen
  ( Gen, choose, chooseAny, chooseBoundedIntegral, chooseEnum, chooseInt, chooseInteger, elements, frequency, generate, getSize
  , growingElements, infiniteListOf, listOf, listOf1, oneof, resize, sample, sample', scale, shuffle, sized, sublistOf, suchThat
  , suchThatMap, suchThatMaybe, variant, vectorOf
  )
