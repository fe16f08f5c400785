module Control.Monad.Trans.State (module Control.Monad.Trans.State.Lazy) where

{-# LACKS liftCallCC liftCallCC' liftCatch liftListen liftPass #-}

import Control.Monad.Trans.State.Lazy
